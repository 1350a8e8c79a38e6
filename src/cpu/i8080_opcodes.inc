/*
 * Every 8080 opcode, grouped as in Intel's manual; dispatch.h explains the notation. Where the
 * T-states vary the fewest are given, and the action spends the rest. A star marks the unassigned
 * opcodes, which the chip does not tell from their neighbours.
 */

/* Data transfer group */
OP_R(0x40, 5, set(cpu, REG_B, get(cpu, r)))                             // MOV B,r
OP_R(0x48, 5, set(cpu, REG_C, get(cpu, r)))                             // MOV C,r
OP_R(0x50, 5, set(cpu, REG_D, get(cpu, r)))                             // MOV D,r
OP_R(0x58, 5, set(cpu, REG_E, get(cpu, r)))                             // MOV E,r
OP_R(0x60, 5, set(cpu, REG_H, get(cpu, r)))                             // MOV H,r
OP_R(0x68, 5, set(cpu, REG_L, get(cpu, r)))                             // MOV L,r
OP_R(0x78, 5, set(cpu, REG_A, get(cpu, r)))                             // MOV A,r
OP_R3(0x46, 7, set(cpu, r, read_byte(cpu, cpu->hl)))                    // MOV r,M
OP_R(0x70, 7, write_byte(cpu, cpu->hl, get(cpu, r)))                    // MOV M,r
OP_R3(0x06, 7, set(cpu, r, fetch(cpu)))                                 // MVI r,n
OP(0x36, 10, write_byte(cpu, cpu->hl, fetch(cpu)))                      // MVI M,n
OP_RR(0x01, 10, set_pair(cpu, rr, fetch_word(cpu)))                     // LXI rr,nn
OP(0x3A, 13, cpu->a = read_byte(cpu, fetch_word(cpu)))                  // LDA nn
OP(0x32, 13, write_byte(cpu, fetch_word(cpu), cpu->a))                  // STA nn
OP(0x2A, 16, cpu->hl = read_word(cpu, fetch_word(cpu)))                 // LHLD nn
OP(0x22, 16, write_word(cpu, fetch_word(cpu), cpu->hl))                 // SHLD nn
OP(0x0A, 7, cpu->a = read_byte(cpu, cpu->bc))                           // LDAX B
OP(0x1A, 7, cpu->a = read_byte(cpu, cpu->de))                           // LDAX D
OP(0x02, 7, write_byte(cpu, cpu->bc, cpu->a))                           // STAX B
OP(0x12, 7, write_byte(cpu, cpu->de, cpu->a))                           // STAX D
OP(0xEB, 4, exchange(&cpu->de, &cpu->hl))                               // XCHG

/* Arithmetic group */
OP_R(0x80, 4, add(cpu, get(cpu, r), 0))                                 // ADD r
OP(0x86, 7, add(cpu, read_byte(cpu, cpu->hl), 0))                       // ADD M
OP(0xC6, 7, add(cpu, fetch(cpu), 0))                                    // ADI n
OP_R(0x88, 4, add(cpu, get(cpu, r), carry(cpu)))                        // ADC r
OP(0x8E, 7, add(cpu, read_byte(cpu, cpu->hl), carry(cpu)))              // ADC M
OP(0xCE, 7, add(cpu, fetch(cpu), carry(cpu)))                           // ACI n
OP_R(0x90, 4, subtract(cpu, get(cpu, r), 0))                            // SUB r
OP(0x96, 7, subtract(cpu, read_byte(cpu, cpu->hl), 0))                  // SUB M
OP(0xD6, 7, subtract(cpu, fetch(cpu), 0))                               // SUI n
OP_R(0x98, 4, subtract(cpu, get(cpu, r), carry(cpu)))                   // SBB r
OP(0x9E, 7, subtract(cpu, read_byte(cpu, cpu->hl), carry(cpu)))         // SBB M
OP(0xDE, 7, subtract(cpu, fetch(cpu), carry(cpu)))                      // SBI n
OP_R3(0x04, 5, set(cpu, r, increment(cpu, get(cpu, r))))                // INR r
OP(0x34, 10, write_byte(cpu, cpu->hl, increment(cpu, read_byte(cpu, cpu->hl)))) // INR M
OP_R3(0x05, 5, set(cpu, r, decrement(cpu, get(cpu, r))))                // DCR r
OP(0x35, 10, write_byte(cpu, cpu->hl, decrement(cpu, read_byte(cpu, cpu->hl)))) // DCR M
OP_RR(0x03, 5, set_pair(cpu, rr, plus(get_pair(cpu, rr), 1)))           // INX rr
OP_RR(0x0B, 5, set_pair(cpu, rr, plus(get_pair(cpu, rr), -1)))          // DCX rr
OP_RR(0x09, 10, dad(cpu, get_pair(cpu, rr)))                            // DAD rr
OP(0x27, 4, daa(cpu))                                                   // DAA

/* Logical group */
OP_R(0xA0, 4, ana(cpu, get(cpu, r)))                                    // ANA r
OP(0xA6, 7, ana(cpu, read_byte(cpu, cpu->hl)))                          // ANA M
OP(0xE6, 7, ana(cpu, fetch(cpu)))                                       // ANI n
OP_R(0xA8, 4, xra(cpu, get(cpu, r)))                                    // XRA r
OP(0xAE, 7, xra(cpu, read_byte(cpu, cpu->hl)))                          // XRA M
OP(0xEE, 7, xra(cpu, fetch(cpu)))                                       // XRI n
OP_R(0xB0, 4, ora(cpu, get(cpu, r)))                                    // ORA r
OP(0xB6, 7, ora(cpu, read_byte(cpu, cpu->hl)))                          // ORA M
OP(0xF6, 7, ora(cpu, fetch(cpu)))                                       // ORI n
OP_R(0xB8, 4, difference(cpu, get(cpu, r), 0))                          // CMP r
OP(0xBE, 7, difference(cpu, read_byte(cpu, cpu->hl), 0))                // CMP M
OP(0xFE, 7, difference(cpu, fetch(cpu), 0))                             // CPI n
OP(0x07, 4, rotate_left(cpu, cpu->a >> 7))                              // RLC
OP(0x0F, 4, rotate_right(cpu, cpu->a & 1))                              // RRC
OP(0x17, 4, rotate_left(cpu, carry(cpu)))                               // RAL
OP(0x1F, 4, rotate_right(cpu, carry(cpu)))                              // RAR
OP(0x2F, 4, cpu->a = (uint8_t)~cpu->a)                                  // CMA
OP(0x3F, 4, cpu->f ^= FLAG_C)                                           // CMC
OP(0x37, 4, cpu->f |= FLAG_C)                                           // STC

/* Branch group */
OP(0xC3, 10, cpu->pc = fetch_word(cpu))                                 // JMP nn
OP(0xCB, 10, cpu->pc = fetch_word(cpu))                                 // JMP nn *
OP_CC(0xC2, 10, jump_if(cpu, holds(cpu, cc)))                           // Jcc nn
OP_RR(0xCD, 17, call(cpu, fetch_word(cpu)))                             // CALL nn, and twins *
OP_CC(0xC4, 11, call_if(cpu, holds(cpu, cc)))                           // Ccc nn
OP(0xC9, 10, cpu->pc = pop(cpu))                                        // RET
OP(0xD9, 10, cpu->pc = pop(cpu))                                        // RET *
OP_CC(0xC0, 5, return_if(cpu, holds(cpu, cc)))                          // Rcc
OP_N(0xC7, 11, call(cpu, (uint16_t)(8 * n)))                            // RST n
OP(0xE9, 5, cpu->pc = cpu->hl)                                          // PCHL

/* Stack, I/O and machine control group */
OP(0xC5, 11, push(cpu, cpu->bc))                                        // PUSH B
OP(0xD5, 11, push(cpu, cpu->de))                                        // PUSH D
OP(0xE5, 11, push(cpu, cpu->hl))                                        // PUSH H
OP(0xF5, 11, push(cpu, get_af(cpu)))                                    // PUSH PSW
OP(0xC1, 10, cpu->bc = pop(cpu))                                        // POP B
OP(0xD1, 10, cpu->de = pop(cpu))                                        // POP D
OP(0xE1, 10, cpu->hl = pop(cpu))                                        // POP H
OP(0xF1, 10, set_psw(cpu, pop(cpu)))                                    // POP PSW
OP(0xE3, 18, cpu->hl = exchange_top(cpu, cpu->hl))                      // XTHL
OP(0xF9, 5, cpu->sp = cpu->hl)                                          // SPHL
OP(0xDB, 10, cpu->a = read_port(cpu, fetch(cpu)))                       // IN n
OP(0xD3, 10, write_port(cpu, fetch(cpu), cpu->a))                       // OUT n
OP(0xFB, 4, i8080->inte = i8080->after_ei = true; end_slice(cpu))       // EI
OP(0xF3, 4, i8080->inte = false)                                        // DI
OP(0x76, 7, i8080->halted = true; end_slice(cpu))                       // HLT
OP_ANY(0x00, 4, (void)0)                                                // NOP, and twins *
