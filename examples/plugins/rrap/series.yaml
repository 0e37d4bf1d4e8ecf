model: rrap
name: Five stages in series
goal:
  maximize: reliability
  subjectTo: {volume: {max: 110}, cost: {max: 175}, weight: {max: 200}}
missionTime: 1000
stages:
  - {volume: 1, weight: 7, costFactor: 2.33e-5}
  - {volume: 2, weight: 8, costFactor: 1.45e-5}
  - {volume: 3, weight: 8, costFactor: 0.541e-5}
  - {volume: 4, weight: 6, costFactor: 8.05e-5}
  - {volume: 2, weight: 9, costFactor: 1.95e-5}
