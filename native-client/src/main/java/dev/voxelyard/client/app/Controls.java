package dev.voxelyard.client.app;

import dev.voxelyard.client.input.InputEvent;
import dev.voxelyard.client.settings.Action;
import dev.voxelyard.client.settings.Settings;
import dev.voxelyard.client.walk.Intent;
import dev.voxelyard.client.walk.Walker;
import dev.voxelyard.engine.player.Gaze;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;

/** Turns the keys and the captured mouse into what the body and the hands do. */
final class Controls {
    private static final double DEGREES_FOR_PIXEL = 0.125;

    private final Launch launch;
    private final Visit visit;
    private final Consumer<String> notices;
    private final Set<Action> held = EnumSet.noneOf(Action.class);
    /** Pressed since the last frame. A tap counts for one frame, even if it was shorter. */
    private final Set<Action> tapped = EnumSet.noneOf(Action.class);

    Controls(Launch launch, Visit visit, Consumer<String> notices) {
        this.launch = launch;
        this.visit = visit;
        this.notices = notices;
    }

    void handle(InputEvent event) {
        Settings settings = launch.settings();
        if (event instanceof InputEvent.Pressed pressed && !pressed.repeat()) {
            settings.actionOf(pressed.button()).ifPresent(this::press);
        } else if (event instanceof InputEvent.Released released) {
            settings.actionOf(released.button()).ifPresent(action -> {
                held.remove(action);
                visit.hands.release(action);
            });
        } else if (event instanceof InputEvent.Turned turned) {
            double speed = DEGREES_FOR_PIXEL * settings.mouse().sensitivity();
            double rise = (settings.mouse().invert() ? speed : -speed) * turned.down();
            Gaze gaze = visit.walker.gaze();
            visit.walker.look(new Gaze(gaze.yaw() - speed * turned.right(), gaze.pitch() + rise, 0));
        } else if (event instanceof InputEvent.Scrolled scrolled) {
            visit.belongings.select(visit.belongings.selected() + scrolled.notches());
        }
    }

    /** What the keys ask of the next frame. */
    Intent takeIntent() {
        tapped.addAll(held);
        Intent intent = new Intent(
                axis(Action.RIGHT, Action.LEFT),
                axis(Action.FORWARD, Action.BACK),
                axis(Action.JUMP, Action.SNEAK),
                tapped.contains(Action.RUN));
        tapped.clear();
        return intent;
    }

    /** Lets go of everything, since the releases will go elsewhere. */
    void releaseAll() {
        held.clear();
        visit.hands.release();
    }

    /** Whether the user has a player. If not, they are told why. */
    boolean mayBuild() {
        if (!visit.driver.hasPlayer() && visit.isReady()) {
            notices.accept(
                    launch.signedIn()
                            ? "You have no player in this world, so you cannot build."
                            : "You are a visitor. To build, start the client with a token in VOXELYARD_TOKEN.");
        }
        return visit.driver.hasPlayer();
    }

    private void press(Action action) {
        held.add(action);
        tapped.add(action);
        Walker walker = visit.walker;
        switch (action) {
            case FLY -> setTraits(!walker.flight() && !walker.noclip(), false);
            case NOCLIP -> setTraits(true, !walker.noclip());
            case USE, BREAK, PICK -> {
                if (mayBuild()) {
                    walker.setSneaking(held.contains(Action.SNEAK));
                    visit.hands.press(action, visit.aim());
                }
            }
            case INVENTORY -> {
                if (mayBuild()) {
                    visit.belongings.openOwn();
                }
            }
            default -> {
                if (Action.SLOTS.contains(action)) {
                    visit.belongings.select(Action.SLOTS.indexOf(action));
                }
            }
        }
    }

    private void setTraits(boolean flight, boolean noclip) {
        notices.accept(noclip ? "Flying through blocks" : flight ? "Flying" : "Walking");
        visit.driver.setTraits(flight, noclip, refusal -> notices.accept(refusal.detail()));
    }

    private int axis(Action positive, Action negative) {
        return (tapped.contains(positive) ? 1 : 0) - (tapped.contains(negative) ? 1 : 0);
    }
}
