/** What makes the workbench a product of its own: its menus, its manual and its preferences. */
package org.headroom.ui.product;
