"""Other systems: conversion to them, and the cross-check against galois."""
