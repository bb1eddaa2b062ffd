/** Writing a file whole or not at all, and reading resources. It is offered to other programs. */
package org.clockwheel.files;
