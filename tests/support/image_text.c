#include "support/image_text.h"

Text image_text(const Image *image)
{
    Text text = {0};
    text_add(&text, "");
    for (uint32_t address = 0, end; image_next_run(image, &address, &end);) {
        if (address != 0)
            text_format(&text, "%s%04X:", text.length > 0 ? " " : "", address);
        while (address < end)
            text_format(&text, "%s%02X", text.length > 0 ? " " : "", image->bytes[address++]);
    }
    if (image->has_entry)
        text_format(&text, " >%04X", image->entry);
    return text;
}
