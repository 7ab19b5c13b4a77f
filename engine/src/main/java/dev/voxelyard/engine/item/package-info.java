/** Items as values: stacks, their data and whole inventories. All are immutable, and name items, never number them. */
@NullMarked
package dev.voxelyard.engine.item;

import org.jspecify.annotations.NullMarked;
