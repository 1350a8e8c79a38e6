#ifndef BASE_CPU_KIND_H
#define BASE_CPU_KIND_H

typedef enum CpuKind { CPU_Z80, CPU_8080 } CpuKind;

#endif
