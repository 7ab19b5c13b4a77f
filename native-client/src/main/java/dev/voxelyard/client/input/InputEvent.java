package dev.voxelyard.client.input;

import dev.voxelyard.client.settings.Button;

/** One thing that the user did. */
public sealed interface InputEvent {
    /** {@code repeat} is true for the presses that a held key makes. */
    record Pressed(Button button, boolean shift, boolean repeat) implements InputEvent {}

    record Released(Button button) implements InputEvent {}

    /** A character, after the keyboard's layout. It follows the press of its key. */
    record Typed(int codePoint) implements InputEvent {}

    /** The free cursor is at this pixel, from the top left. */
    record Pointed(double x, double y) implements InputEvent {}

    /** The captured mouse moved this far to the right and towards the user. */
    record Turned(double right, double down) implements InputEvent {}

    /** The wheel turned by whole notches; positive is towards the user. */
    record Scrolled(int notches) implements InputEvent {}

    record FocusLost() implements InputEvent {}
}
