/* An image in a form that a test can spell out: "1800: 3E 00 1900: 76", with " >1800" for an entry.
 */
#ifndef TESTS_IMAGE_TEXT_H
#define TESTS_IMAGE_TEXT_H

#include "base/text.h"
#include "formats/image.h"

/* Address 0 is not written. */
Text image_text(const Image *image);

#endif
