# Random, from a fixed seed.
model: mss-rap
demand:
  - {level: 100, duration: 4203}
  - {level: 80, duration: 788}
  - {level: 50, duration: 1228}
  - {level: 20, duration: 2536}
components: generated-50-components.csv
goal: {minimize: cost, subjectTo: {availability: {min: 0.99}}}
