from explorers.survey.census import census
from explorers.survey.search import best_codes, search
