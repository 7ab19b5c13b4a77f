package dev.voxelyard.engine.audio;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Material;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.World;
import java.util.function.Function;

/** The sounds that a block makes by its material. A block without one, or with a sound that no pack has, is silent. */
public record MaterialSounds(World world, SoundLibrary library) {
    private static final double STEP_VOLUME = 0.333;

    /** A little chance in the pitch keeps a repeated sound from seeming mechanical. */
    private static final double PITCH_SPREAD = 0.1;

    public void placed(int block, Pos cell, long player) {
        play(block, Material::placeSound, at(cell, 0.5), player);
    }

    public void broken(int block, Pos cell, long player) {
        play(block, Material::breakSound, at(cell, 0.5), player);
    }

    /** A player treads on a cell. */
    public void stepped(Pos cell, long player) {
        int ground = world.get(cell);
        if (ground != Cell.NONE) {
            play(Cell.block(ground), Material::stepSound, at(cell, 1).withVolume(STEP_VOLUME), player);
        }
    }

    private static Controls at(Pos cell, double height) {
        return Controls.DEFAULT
                .withPos(new Vec3(cell.x() + 0.5, cell.y() + height, cell.z() + 0.5))
                .withPitch(
                        1 + java.util.concurrent.ThreadLocalRandom.current().nextDouble(-PITCH_SPREAD, PITCH_SPREAD));
    }

    private void play(int block, Function<Material, String> sound, Controls controls, long player) {
        String name = world.blocks().get(block).material();
        world.blocks().catalog().materials().stream()
                .filter(material -> material.name().equals(name))
                .findFirst()
                .flatMap(material -> library.sound(sound.apply(material)))
                .ifPresent(
                        track -> Speakers.of(world).play(track, new Cue(SoundChannel.REGULAR, player, true), controls));
    }
}
