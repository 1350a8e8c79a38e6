# Built by `make check`, but the vectors that it reads are not part of the project.
check_PROGRAMS += tests/vectors/run_vectors
