; The program in each version 1 snapshot. It has no ORG, and runs on both CPUs.
start:  ld hl,total
again:  inc (hl)
marked: jp again
total:  db 0
