/** What the user has set, on its way from the builder to the code that heeds it. */
@NullMarked
package io.huffcodec.settings;

import org.jspecify.annotations.NullMarked;
