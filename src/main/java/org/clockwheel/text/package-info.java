/** Reading what people type, and printing numbers. It is offered to other programs. */
package org.clockwheel.text;
