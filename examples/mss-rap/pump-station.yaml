# A pumping station of three stages, with its quotes and its load curve in tables beside this file.
# The figures are made up for illustration.
model: mss-rap
name: Pump station

# Flow in cubic metres an hour, and hours a year.
demand: pump-station-load.csv

# The table gives MTBF and MTTR in place of an availability. Its Cost and Power columns become resources.
components: pump-station-quotes.csv

goal:
  minimize: cost
  subjectTo:
    availability: {min: 99.9%}
    power: {max: 500}
