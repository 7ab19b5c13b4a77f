package dev.voxelyard.engine.construction;

import dev.voxelyard.engine.block.Machine;
import dev.voxelyard.engine.block.UseObject;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.RuleViolation;
import dev.voxelyard.engine.world.World;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries out the actions of use objects. */
public final class Uses {
    /** How far from its panel's origin the block that a button switches may lie, along each axis. */
    public static final int BUTTON_REACH = 16;

    private Uses() {}

    /**
     * Uses one of an instance's use objects. Only manipulating changes anything: the terminal and the inventory are
     * the caller's to show.
     *
     * @param action null for the object's primary one
     * @throws RuleViolation before it has written anything, if there is no such object or action, or it cannot work
     */
    public static Used use(World world, Instance instance, int index, @Nullable Integer action) {
        List<UseObject> objects = instance.construction().machine().useObjects();
        String block = instance.block().name() + " at " + instance.origin();
        if (index < 0 || index >= objects.size()) {
            throw new RuleViolation(block + " has no use object " + index
                    + (objects.isEmpty() ? "; it has none" : "; its indices run from 0 to " + (objects.size() - 1)));
        }
        UseObject object = objects.get(index);
        int wanted = action == null ? object.primaryAction() : action;
        if (Integer.bitCount(wanted) != 1 || (wanted & object.supportedActions()) == 0) {
            throw new RuleViolation(object.name() + " of " + block + " has no action " + wanted
                    + "; an action is one bit of its supported actions, " + object.supportedActions());
        }
        if (wanted != UseObject.MANIPULATE) {
            return new Used(wanted, instance);
        }
        if (!instance.working()) {
            throw new RuleViolation(block
                    + (instance.functional() ? " is switched off" : " is not built far enough to work; weld it first"));
        }
        return new Used(
                wanted,
                switch (object.effect()) {
                    case DOOR -> Instances.save(world, instance.with(Machine.OPEN, !instance.isOpen()));
                    case BUTTON -> press(world, instance, index);
                    case NONE -> instance;
                });
    }

    /**
     * A plain click on a block: it manipulates the use object at the point, or with no point the first. False if that
     * is none that can be manipulated now.
     */
    public static boolean click(World world, Pos pos, @Nullable Vec3 point) {
        Instance instance = Instances.at(world, pos);
        if (instance == null || !instance.working()) {
            return false;
        }
        List<UseObject> objects = instance.construction().machine().useObjects();
        int index = point == null ? 0 : instance.useObjectAt(point);
        if (index < 0 || index >= objects.size() || objects.get(index).primaryAction() != UseObject.MANIPULATE) {
            return false;
        }
        use(world, instance, index, null);
        return true;
    }

    private static Instance press(World world, Instance panel, int index) {
        double presses = (Double) panel.settings().getOrDefault(Machine.PRESSES, 0.0);
        Instance pressed = Instances.save(
                world, panel.with(Machine.PRESSES, presses + 1).with(Machine.LAST_BUTTON, (double) index));
        if (panel.settings().get(Machine.buttonTarget(index)) instanceof List<?> offset) {
            int[] steps = offset.stream()
                    .mapToInt(step -> (int) Math.rint((Double) step))
                    .toArray();
            if (Arrays.stream(steps).allMatch(step -> step >= -BUTTON_REACH && step <= BUTTON_REACH)) {
                Instance target = Instances.at(world, panel.origin().plus(steps[0], steps[1], steps[2]));
                if (target != null && !target.id().equals(panel.id())) {
                    toggle(world, target);
                }
            }
        }
        return pressed;
    }

    private static void toggle(World world, Instance target) {
        if (target.construction().machine().isDoor()) {
            if (target.working()) {
                Instances.save(world, target.with(Machine.OPEN, !target.isOpen()));
            }
        } else if (target.settings().get(Machine.ENABLED) instanceof Boolean enabled) {
            Instances.save(world, target.with(Machine.ENABLED, !enabled));
        }
    }

    /** The action that was taken, and the instance after it. */
    public record Used(int action, Instance instance) {}
}
