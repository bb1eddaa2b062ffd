/** Internal: opening, saving and recovering work. It is not offered to other programs, and may change. */
package org.clockwheel.ui.documents;
