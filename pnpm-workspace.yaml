packages:
  - packages/*
  - playground
