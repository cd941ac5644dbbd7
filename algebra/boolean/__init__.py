"""Boolean functions, their normal forms and their Walsh spectra."""
