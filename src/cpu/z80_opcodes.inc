/*
 * Every Z80 opcode, grouped as in Zilog's manual; dispatch.h explains the notation. T-states
 * include the prefix. Where they vary the fewest are given, and the action spends the rest.
 * DD stands for FD too, and XY for IX or IY. A star marks what the manual leaves out.
 */

/* Prefixes */
OP(0xCB, 4, goto behind_cb)
OP(0xED, 4, goto behind_ed)
OP(0xDD, 4, control.index = &state->ix; goto behind_dd)
OP(0xFD, 4, control.index = &state->iy; goto behind_dd)

/* 8-bit load group */
OP_R(0x40, 4, set(cpu, REG_B, get(cpu, r)))                             // LD B,r
OP_R(0x48, 4, set(cpu, REG_C, get(cpu, r)))                             // LD C,r
OP_R(0x50, 4, set(cpu, REG_D, get(cpu, r)))                             // LD D,r
OP_R(0x58, 4, set(cpu, REG_E, get(cpu, r)))                             // LD E,r
OP_R(0x60, 4, set(cpu, REG_H, get(cpu, r)))                             // LD H,r
OP_R(0x68, 4, set(cpu, REG_L, get(cpu, r)))                             // LD L,r
OP_R(0x78, 4, set(cpu, REG_A, get(cpu, r)))                             // LD A,r
OP_R3(0x06, 7, set(cpu, r, fetch(cpu)))                                 // LD r,n
OP_R3(0x46, 7, set(cpu, r, read_byte(cpu, cpu->hl)))                    // LD r,(HL)
OP_R3(0xDD46, 19, set(cpu, r, read_indexed(cpu)))                       // LD r,(XY+d)
OP_R(0x70, 7, write_byte(cpu, cpu->hl, get(cpu, r)))                    // LD (HL),r
OP_R(0xDD70, 19, write_byte(cpu, fetch_indexed(cpu), get(cpu, r)))      // LD (XY+d),r
OP(0x36, 10, ld_memory_n(cpu, cpu->hl))                                 // LD (HL),n
OP(0xDD36, 19, ld_memory_n(cpu, fetch_indexed(cpu)))                    // LD (XY+d),n
OP(0x0A, 7, ld_a_memory(cpu, cpu->bc))                                  // LD A,(BC)
OP(0x1A, 7, ld_a_memory(cpu, cpu->de))                                  // LD A,(DE)
OP(0x3A, 13, ld_a_memory(cpu, fetch_word(cpu)))                         // LD A,(nn)
OP(0x02, 7, ld_memory_a(cpu, cpu->bc))                                  // LD (BC),A
OP(0x12, 7, ld_memory_a(cpu, cpu->de))                                  // LD (DE),A
OP(0x32, 13, ld_memory_a(cpu, fetch_word(cpu)))                         // LD (nn),A
OP(0xED57, 9, ld_a_ir(cpu, state->i))                                   // LD A,I
OP(0xED5F, 9, ld_a_ir(cpu, get_refresh(cpu)))                           // LD A,R
OP(0xED47, 9, ld_i_a(cpu))                                              // LD I,A
OP(0xED4F, 9, ld_r_a(cpu))                                              // LD R,A
OP_HALF(0xDD40, 8, set(cpu, REG_B, get_with_xy(cpu, r)))                // LD B,half *
OP_HALF(0xDD48, 8, set(cpu, REG_C, get_with_xy(cpu, r)))                // LD C,half *
OP_HALF(0xDD50, 8, set(cpu, REG_D, get_with_xy(cpu, r)))                // LD D,half *
OP_HALF(0xDD58, 8, set(cpu, REG_E, get_with_xy(cpu, r)))                // LD E,half *
OP_HALF(0xDD78, 8, set(cpu, REG_A, get_with_xy(cpu, r)))                // LD A,half *
OP_R(0xDD60, 8, set_half_xy(cpu, REG_H, get_with_xy(cpu, r)))           // LD XYH,r *
OP_R(0xDD68, 8, set_half_xy(cpu, REG_L, get_with_xy(cpu, r)))           // LD XYL,r *
OP_HALF3(0xDD06, 11, set_half_xy(cpu, r, fetch(cpu)))                   // LD half,n *

/* 16-bit load group */
OP_RR(0x01, 10, set_pair(cpu, rr, fetch_word(cpu)))                     // LD rr,nn
OP(0xDD21, 14, set_xy(cpu, fetch_word(cpu)))                            // LD XY,nn
OP(0x2A, 16, cpu->hl = read_word(cpu, fetch_direct(cpu)))               // LD HL,(nn)
OP_RR(0xED4B, 20, set_pair(cpu, rr, read_word(cpu, fetch_direct(cpu)))) // LD rr,(nn)
OP(0xDD2A, 20, set_xy(cpu, read_word(cpu, fetch_direct(cpu))))          // LD XY,(nn)
OP(0x22, 16, write_word(cpu, fetch_direct(cpu), cpu->hl))               // LD (nn),HL
OP_RR(0xED43, 20, write_word(cpu, fetch_direct(cpu), get_pair(cpu, rr))) // LD (nn),rr
OP(0xDD22, 20, write_word(cpu, fetch_direct(cpu), get_xy(cpu)))         // LD (nn),XY
OP(0xF9, 6, cpu->sp = cpu->hl)                                          // LD SP,HL
OP(0xDDF9, 10, cpu->sp = get_xy(cpu))                                   // LD SP,XY
OP(0xC5, 11, push(cpu, cpu->bc))                                        // PUSH BC
OP(0xD5, 11, push(cpu, cpu->de))                                        // PUSH DE
OP(0xE5, 11, push(cpu, cpu->hl))                                        // PUSH HL
OP(0xF5, 11, push(cpu, get_af(cpu)))                                    // PUSH AF
OP(0xDDE5, 15, push(cpu, get_xy(cpu)))                                  // PUSH XY
OP(0xC1, 10, cpu->bc = pop(cpu))                                        // POP BC
OP(0xD1, 10, cpu->de = pop(cpu))                                        // POP DE
OP(0xE1, 10, cpu->hl = pop(cpu))                                        // POP HL
OP(0xF1, 10, set_af(cpu, pop(cpu)))                                     // POP AF
OP(0xDDE1, 14, set_xy(cpu, pop(cpu)))                                   // POP XY

/* Exchange, block transfer and search group */
OP(0xEB, 4, exchange(&cpu->de, &cpu->hl))                               // EX DE,HL
OP(0x08, 4, ex_af(cpu))                                                 // EX AF,AF'
OP(0xD9, 4, exx(cpu))                                                   // EXX
OP(0xE3, 19, cpu->hl = ex_sp(cpu, cpu->hl))                             // EX (SP),HL
OP(0xDDE3, 23, set_xy(cpu, ex_sp(cpu, get_xy(cpu))))                    // EX (SP),XY
OP(0xEDA0, 16, block_load(cpu, UPWARDS, ONCE))                          // LDI
OP(0xEDB0, 16, block_load(cpu, UPWARDS, REPEATED))                      // LDIR
OP(0xEDA8, 16, block_load(cpu, DOWNWARDS, ONCE))                        // LDD
OP(0xEDB8, 16, block_load(cpu, DOWNWARDS, REPEATED))                    // LDDR
OP(0xEDA1, 16, block_compare(cpu, UPWARDS, ONCE))                       // CPI
OP(0xEDB1, 16, block_compare(cpu, UPWARDS, REPEATED))                   // CPIR
OP(0xEDA9, 16, block_compare(cpu, DOWNWARDS, ONCE))                     // CPD
OP(0xEDB9, 16, block_compare(cpu, DOWNWARDS, REPEATED))                 // CPDR

/* 8-bit arithmetic group */
OP_R(0x80, 4, add(cpu, get(cpu, r), 0))                                 // ADD A,r
OP(0xC6, 7, add(cpu, fetch(cpu), 0))                                    // ADD A,n
OP(0x86, 7, add(cpu, read_byte(cpu, cpu->hl), 0))                       // ADD A,(HL)
OP(0xDD86, 19, add(cpu, read_indexed(cpu), 0))                          // ADD A,(XY+d)
OP_HALF(0xDD80, 8, add(cpu, get_with_xy(cpu, r), 0))                    // ADD A,half *
OP_R(0x88, 4, add(cpu, get(cpu, r), carry(cpu)))                        // ADC A,r
OP(0xCE, 7, add(cpu, fetch(cpu), carry(cpu)))                           // ADC A,n
OP(0x8E, 7, add(cpu, read_byte(cpu, cpu->hl), carry(cpu)))              // ADC A,(HL)
OP(0xDD8E, 19, add(cpu, read_indexed(cpu), carry(cpu)))                 // ADC A,(XY+d)
OP_HALF(0xDD88, 8, add(cpu, get_with_xy(cpu, r), carry(cpu)))           // ADC A,half *
OP_R(0x90, 4, subtract(cpu, get(cpu, r), 0))                            // SUB r
OP(0xD6, 7, subtract(cpu, fetch(cpu), 0))                               // SUB n
OP(0x96, 7, subtract(cpu, read_byte(cpu, cpu->hl), 0))                  // SUB (HL)
OP(0xDD96, 19, subtract(cpu, read_indexed(cpu), 0))                     // SUB (XY+d)
OP_HALF(0xDD90, 8, subtract(cpu, get_with_xy(cpu, r), 0))               // SUB half *
OP_R(0x98, 4, subtract(cpu, get(cpu, r), carry(cpu)))                   // SBC A,r
OP(0xDE, 7, subtract(cpu, fetch(cpu), carry(cpu)))                      // SBC A,n
OP(0x9E, 7, subtract(cpu, read_byte(cpu, cpu->hl), carry(cpu)))         // SBC A,(HL)
OP(0xDD9E, 19, subtract(cpu, read_indexed(cpu), carry(cpu)))            // SBC A,(XY+d)
OP_HALF(0xDD98, 8, subtract(cpu, get_with_xy(cpu, r), carry(cpu)))      // SBC A,half *
OP_R(0xA0, 4, and_a(cpu, get(cpu, r)))                                  // AND r
OP(0xE6, 7, and_a(cpu, fetch(cpu)))                                     // AND n
OP(0xA6, 7, and_a(cpu, read_byte(cpu, cpu->hl)))                        // AND (HL)
OP(0xDDA6, 19, and_a(cpu, read_indexed(cpu)))                           // AND (XY+d)
OP_HALF(0xDDA0, 8, and_a(cpu, get_with_xy(cpu, r)))                     // AND half *
OP_R(0xB0, 4, or_a(cpu, get(cpu, r)))                                   // OR r
OP(0xF6, 7, or_a(cpu, fetch(cpu)))                                      // OR n
OP(0xB6, 7, or_a(cpu, read_byte(cpu, cpu->hl)))                         // OR (HL)
OP(0xDDB6, 19, or_a(cpu, read_indexed(cpu)))                            // OR (XY+d)
OP_HALF(0xDDB0, 8, or_a(cpu, get_with_xy(cpu, r)))                      // OR half *
OP_R(0xA8, 4, xor_a(cpu, get(cpu, r)))                                  // XOR r
OP(0xEE, 7, xor_a(cpu, fetch(cpu)))                                     // XOR n
OP(0xAE, 7, xor_a(cpu, read_byte(cpu, cpu->hl)))                        // XOR (HL)
OP(0xDDAE, 19, xor_a(cpu, read_indexed(cpu)))                           // XOR (XY+d)
OP_HALF(0xDDA8, 8, xor_a(cpu, get_with_xy(cpu, r)))                     // XOR half *
OP_R(0xB8, 4, compare(cpu, get(cpu, r)))                                // CP r
OP(0xFE, 7, compare(cpu, fetch(cpu)))                                   // CP n
OP(0xBE, 7, compare(cpu, read_byte(cpu, cpu->hl)))                      // CP (HL)
OP(0xDDBE, 19, compare(cpu, read_indexed(cpu)))                         // CP (XY+d)
OP_HALF(0xDDB8, 8, compare(cpu, get_with_xy(cpu, r)))                   // CP half *
OP_R3(0x04, 4, set(cpu, r, increment(cpu, get(cpu, r))))                // INC r
OP(0x34, 11, inc_memory(cpu, cpu->hl))                                  // INC (HL)
OP(0xDD34, 23, inc_memory(cpu, fetch_indexed(cpu)))                     // INC (XY+d)
OP_HALF3(0xDD04, 8, set_half_xy(cpu, r, increment(cpu, get_with_xy(cpu, r)))) // INC half *
OP_R3(0x05, 4, set(cpu, r, decrement(cpu, get(cpu, r))))                // DEC r
OP(0x35, 11, dec_memory(cpu, cpu->hl))                                  // DEC (HL)
OP(0xDD35, 23, dec_memory(cpu, fetch_indexed(cpu)))                     // DEC (XY+d)
OP_HALF3(0xDD05, 8, set_half_xy(cpu, r, decrement(cpu, get_with_xy(cpu, r)))) // DEC half *

/* General-purpose arithmetic and CPU control groups */
OP(0x27, 4, daa(cpu))                                                   // DAA
OP(0x2F, 4, cpl(cpu))                                                   // CPL
OP_ANY(0xED44, 8, cpu->a = difference(cpu, 0, cpu->a, 0))               // NEG, and twins *
OP(0x3F, 4, set_carry_flags(cpu, carry(cpu) ? FLAG_H : FLAG_C))         // CCF
OP(0x37, 4, set_carry_flags(cpu, FLAG_C))                               // SCF
OP(0x00, 4, (void)0)                                                    // NOP
OP(0x76, 4, halt(cpu))                                                  // HALT
OP(0xF3, 4, di(cpu))                                                    // DI
OP(0xFB, 4, ei(cpu))                                                    // EI
OP_ANY(0xED46, 8, im(cpu))                                              // IM, and twins *
OP(0xED00, 8, (void)0)                                                  // any undefined ED *

/* 16-bit arithmetic group */
OP_RR(0x09, 11, cpu->hl = add_words(cpu, cpu->hl, get_pair(cpu, rr)))   // ADD HL,rr
OP_RR(0xED4A, 15, adc_hl(cpu, get_pair(cpu, rr)))                       // ADC HL,rr
OP_RR(0xED42, 15, sbc_hl(cpu, get_pair(cpu, rr)))                       // SBC HL,rr
OP_RR(0xDD09, 15, set_xy(cpu, add_words(cpu, get_xy(cpu), get_pair_xy(cpu, rr)))) // ADD XY,rr
OP_RR(0x03, 6, set_pair(cpu, rr, plus(get_pair(cpu, rr), 1)))           // INC rr
OP(0xDD23, 10, set_xy(cpu, plus(get_xy(cpu), 1)))                       // INC XY
OP_RR(0x0B, 6, set_pair(cpu, rr, plus(get_pair(cpu, rr), -1)))          // DEC rr
OP(0xDD2B, 10, set_xy(cpu, plus(get_xy(cpu), -1)))                      // DEC XY

/* Rotate and shift group */
OP(0x07, 4, rotate_a(cpu, RLC))                                         // RLCA
OP(0x17, 4, rotate_a(cpu, RL))                                          // RLA
OP(0x0F, 4, rotate_a(cpu, RRC))                                         // RRCA
OP(0x1F, 4, rotate_a(cpu, RR))                                          // RRA
OP_R(0xCB00, 8, set(cpu, r, shift(cpu, RLC, get(cpu, r))))              // RLC r
OP_R(0xCB08, 8, set(cpu, r, shift(cpu, RRC, get(cpu, r))))              // RRC r
OP_R(0xCB10, 8, set(cpu, r, shift(cpu, RL, get(cpu, r))))               // RL r
OP_R(0xCB18, 8, set(cpu, r, shift(cpu, RR, get(cpu, r))))               // RR r
OP_R(0xCB20, 8, set(cpu, r, shift(cpu, SLA, get(cpu, r))))              // SLA r
OP_R(0xCB28, 8, set(cpu, r, shift(cpu, SRA, get(cpu, r))))              // SRA r
OP_R(0xCB30, 8, set(cpu, r, shift(cpu, SLL, get(cpu, r))))              // SLL r *
OP_R(0xCB38, 8, set(cpu, r, shift(cpu, SRL, get(cpu, r))))              // SRL r
OP_N(0xCB06, 15, shift_memory(cpu, (Shift)n, cpu->hl))                  // RLC ... SRL (HL)
OP(0xED6F, 18, rotate_digits(cpu, true))                                // RLD
OP(0xED67, 18, rotate_digits(cpu, false))                               // RRD

/* Bit set, reset and test group */
OP_ANY_R(0xCB40, 8, test_bit(cpu, get(cpu, r), get(cpu, r)))            // BIT b,r
OP_ANY(0xCB46, 12, test_bit_in_memory(cpu, cpu->hl))                    // BIT b,(HL)
OP_ANY_R(0xCBC0, 8, set(cpu, r, with_bit(cpu, get(cpu, r))))            // SET b,r
OP_ANY(0xCBC6, 15, set_bit_in_memory(cpu, cpu->hl))                     // SET b,(HL)
OP_ANY_R(0xCB80, 8, set(cpu, r, without_bit(cpu, get(cpu, r))))         // RES b,r
OP_ANY(0xCB86, 15, reset_bit_in_memory(cpu, cpu->hl))                   // RES b,(HL)
OP(0xDDCB, 20, indexed_bit_instruction(cpu))                            // both groups on (XY+d)

/* Jump group */
OP(0xC3, 10, jump(cpu, fetch_word(cpu)))                                // JP nn
OP_CC(0xC2, 10, jp_if(cpu, holds(cpu, cc)))                             // JP cc,nn
OP(0x18, 12, jr(cpu))                                                   // JR e
OP_CC4(0x20, 7, jr_if(cpu, holds(cpu, cc)))                             // JR cc,e
OP(0xE9, 4, cpu->pc = cpu->hl)                                          // JP (HL)
OP(0xDDE9, 8, cpu->pc = get_xy(cpu))                                    // JP (XY)
OP(0x10, 8, djnz(cpu))                                                  // DJNZ e

/* Call and return group */
OP(0xCD, 17, call(cpu, fetch_word(cpu)))                                // CALL nn
OP_CC(0xC4, 10, call_if(cpu, holds(cpu, cc)))                           // CALL cc,nn
OP(0xC9, 10, jump(cpu, pop(cpu)))                                       // RET
OP_CC(0xC0, 5, ret_if(cpu, holds(cpu, cc)))                             // RET cc
OP_ANY(0xED45, 14, ret_from_interrupt(cpu))                             // RETN, RETI, and twins *
OP_N(0xC7, 11, call(cpu, (uint16_t)(8 * n)))                            // RST p

/* Input and output group */
OP(0xDB, 11, in_a_n(cpu))                                               // IN A,(n)
OP_R3(0xED40, 12, set(cpu, r, in_c(cpu)))                               // IN r,(C)
OP(0xED70, 12, in_c(cpu))                                               // IN F,(C) *
OP(0xEDA2, 13, block_input(cpu, UPWARDS, ONCE))                         // INI: 16, the port at 13
OP(0xEDB2, 13, block_input(cpu, UPWARDS, REPEATED))                     // INIR
OP(0xEDAA, 13, block_input(cpu, DOWNWARDS, ONCE))                       // IND
OP(0xEDBA, 13, block_input(cpu, DOWNWARDS, REPEATED))                   // INDR
OP(0xD3, 11, out_n_a(cpu))                                              // OUT (n),A
OP_R3(0xED41, 12, out_c(cpu, get(cpu, r)))                              // OUT (C),r
OP(0xED71, 12, out_c(cpu, 0))                                           // OUT (C),0 *
OP(0xEDA3, 16, block_output(cpu, UPWARDS, ONCE))                        // OUTI
OP(0xEDB3, 16, block_output(cpu, UPWARDS, REPEATED))                    // OTIR
OP(0xEDAB, 16, block_output(cpu, DOWNWARDS, ONCE))                      // OUTD
OP(0xEDBB, 16, block_output(cpu, DOWNWARDS, REPEATED))                  // OTDR
