# The five-unit bridge of Kumar, Chaturvedi and Pahuja, "An efficient heuristic algorithm for determining optimal
# redundancy allocation of complex networks" (example 2, Table 2).
# The best design is the paper's: 4, 11, 1, 1 and 1 units, with a reliability of 0.999546.
model: complexnet
name: Five-unit bridge

# A subsystem holds units in parallel. Without maxUnits, it may hold as many as the cost limit allows.
components:
  - {subsystem: 1, reliability: 0.8106, uses: {cost: 45}}
  - {subsystem: 2, reliability: 0.6940, uses: {cost: 1}}
  - {subsystem: 3, reliability: 0.6974, uses: {cost: 8}}
  - {subsystem: 4, reliability: 0.8068, uses: {cost: 56}}
  - {subsystem: 5, reliability: 0.6331, uses: {cost: 35}}

# The system works while every subsystem of at least one path does.
paths:
  - [1, 2]
  - [3, 4]
  - [1, 4, 5]
  - [2, 3, 5]

goal: {maximize: reliability, subjectTo: {cost: {max: 290}}}
