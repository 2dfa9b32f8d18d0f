packages:
  - packages/*
  - examples/*
  - test/*
