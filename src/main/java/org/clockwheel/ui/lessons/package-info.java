/** Internal: giving, presenting and editing a lesson. It is not offered to other programs, and may change. */
package org.clockwheel.ui.lessons;
