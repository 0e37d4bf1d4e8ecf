# Two duty pumps, with standby pumps and one repair crew. The quotes are in a sheet beside this file.
# The figures are made up for illustration.
model: rbd
name: Duty and standby pump station

components: pump-station-quotes.csv

# With no blocks, the subsystems are in series.
subsystems:
  - {name: pump, required: 2, crews: 1}

goal: {minimize: cost, subjectTo: {downtime: {max: 2 h}}}   # a year
