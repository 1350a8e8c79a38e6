; The ROM of the HT-1080Z: drivers, arithmetic, monitor and BASIC.
;
; Programs of the period call the ROM at known addresses. A `.fixed` block stands at such an
; address; the assembler packs the `.float` blocks into the gaps between them.
;
; Every routine keeps IX, IY and the second register set. Its comment says what else it keeps;
; AF, BC, DE and HL are otherwise spoiled.

        .rom 0000h, 37DFh               ; 37E0-37FF must read FF: no disk controller

        include "variables.asm"

        include "system/restarts.asm"
        include "system/reset.asm"
        include "system/devices.asm"
        include "system/keyboard.asm"
        include "system/screen.asm"
        include "system/printer.asm"
        include "system/line_input.asm"
        include "system/tape.asm"
        include "system/system_command.asm"
        include "system/monitor.asm"
        include "system/monitor_commands.asm"
        include "system/extension.asm"
        include "system/renumber.asm"

        include "math/moves.asm"
        include "math/types.asm"
        include "math/signs.asm"
        include "math/integer.asm"
        include "math/single.asm"
        include "math/wide.asm"
        include "math/double.asm"
        include "math/operators.asm"
        include "math/series.asm"
        include "math/powers.asm"
        include "math/trigonometry.asm"
        include "math/random.asm"
        include "math/scan.asm"
        include "math/format.asm"
        include "math/field.asm"

        include "basic/index.asm"
