# The plant of docs/tutorial.md. The figures are made up for illustration.
model: rbd
name: Cooling water
components: quotes.csv
subsystems:
  - {name: pump, required: 2}
goal: {minimize: cost, subjectTo: {downtime: {max: 24 h}}}
