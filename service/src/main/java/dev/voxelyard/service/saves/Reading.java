package dev.voxelyard.service.saves;

import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.engine.item.InventoryException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.util.function.Supplier;

/** Gives what goes wrong in making sense of a save's file the name of that file. */
final class Reading {
    private Reading() {}

    static <T> T of(String path, Supplier<T> reader) throws IOException {
        try {
            return reader.get();
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IOException("'" + path + "' is damaged: a size or an index in it is out of range", e);
        } catch (IllegalArgumentException | ArithmeticException | InventoryException | SyntaxException e) {
            throw new IOException("'" + path + "' cannot be read: " + e.getMessage(), e);
        }
    }
}
