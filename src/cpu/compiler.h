/* What the run loops ask of gcc and clang. None of it changes what they compute. */
#ifndef CPU_COMPILER_H
#define CPU_COMPILER_H

#if defined(__SANITIZE_ADDRESS__)
#define SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define SANITIZED
#endif
#endif

/*
 * The emulated registers stay in the host's only if everything that touches them is inlined. In a
 * debugging build that would gain nothing and take minutes to compile.
 */
#if defined(__OPTIMIZE__) && !defined(SANITIZED)
#define INLINE static inline __attribute__((always_inline))
#else
#define INLINE static __attribute__((noinline, unused))
#endif

/* Rarer than __builtin_expect would say, so that calls to hooks do not sway register allocation. */
#define RARELY(condition) __builtin_expect_with_probability(!!(condition), 0, 0.9995)

/*
 * Left alone, gcc folds the handlers' jumps into one and packs the registers into vectors. The
 * other passes named here take most of the compile time and gain nothing.
 */
#if defined(__GNUC__) && !defined(__clang__)
#define RUN_LOOP                                                                                   \
    __attribute__((noinline, optimize("no-crossjumping", "no-tree-tail-merge", "no-gcse",          \
                                      "no-tree-pre", "no-code-hoisting", "no-tree-fre",            \
                                      "no-var-tracking-assignments", "no-tree-slp-vectorize")))
#else
#define RUN_LOOP __attribute__((noinline))
#endif

#endif
