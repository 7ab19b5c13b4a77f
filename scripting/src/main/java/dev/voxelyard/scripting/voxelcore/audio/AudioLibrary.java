package dev.voxelyard.scripting.voxelcore.audio;

import dev.voxelyard.engine.audio.Controls;
import dev.voxelyard.engine.audio.Cue;
import dev.voxelyard.engine.audio.MaterialSounds;
import dev.voxelyard.engine.audio.SoundChannel;
import dev.voxelyard.engine.audio.SoundLibrary;
import dev.voxelyard.engine.audio.Speaker;
import dev.voxelyard.engine.audio.Speakers;
import dev.voxelyard.engine.audio.Track;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaChunk;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaType;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.CoreScripts;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** {@code audio}. The speakers belong to the world, so they outlast the scripts that started them. */
public final class AudioLibrary implements Extension, BlockEvents {
    private static final LuaChunk STAND_INS = CoreScripts.compile("audio");

    /** The fuel for a call that may look at every speaker. */
    private static final int SCAN_FUEL = 1000;

    private static final int CHANGE_FUEL = 50;

    private final ScriptContext context;
    private final Speakers speakers;
    private final MaterialSounds materials;

    public AudioLibrary(ScriptContext context) {
        this.context = context;
        speakers = Speakers.of(context.world());
        SoundLibrary sounds = context.content().sounds();
        materials = new MaterialSounds(context.world(), sounds);
        LuaState state = context.state();
        state.library("audio")
                .define("play_sound", call -> play(call, sounds::sound, vector(call), 5))
                .define("play_sound_2d", call -> play(call, sounds::sound, null, 2))
                .define("play_stream", call -> play(call, sounds::stream, vector(call), 5))
                .define("play_stream_2d", call -> play(call, sounds::stream, null, 2))
                .define("stop", call -> speakers.stop(Args.whole(call, 1)))
                .define("pause", call -> change(call, controls -> controls.withPaused(true)))
                .define("resume", call -> change(call, controls -> controls.withPaused(false)))
                .define("set_loop", call -> change(call, controls -> controls.withLoop(call.isTrue(2))))
                .define("set_volume", call -> change(call, controls -> controls.withVolume(Args.number(call, 2))))
                .define("set_pitch", call -> change(call, controls -> controls.withPitch(pitch(call, 2))))
                .define("set_position", call -> change(call, controls -> controls.withPos(vector(call))))
                .define("set_velocity", call -> change(call, controls -> controls.withVelocity(vector(call))))
                .define("set_time", this::seek)
                .define("is_playing", call -> call.push(is(call, Speaker::isPlaying)))
                .define("is_paused", call -> call.push(is(call, speaker -> !speaker.isPlaying())))
                .define(
                        "is_loop",
                        call -> call.push(is(call, speaker -> speaker.controls().loop())))
                .define(
                        "get_volume",
                        call -> get(call, speaker -> speaker.controls().volume(), 0))
                .define(
                        "get_pitch",
                        call -> get(call, speaker -> speaker.controls().pitch(), 1))
                .define("get_time", call -> get(call, speaker -> speaker.timeAt(speakers.now()), 0))
                .define(
                        "get_duration",
                        call -> get(call, speaker -> speaker.track().duration(), 0))
                .define("get_position", call -> getVector(call, Controls::pos))
                .define("get_velocity", call -> getVector(call, Controls::velocity))
                .define("count_speakers", call -> count(call, speaker -> true))
                .define(
                        "count_streams",
                        call -> count(call, speaker -> speaker.track().isStream()));
        context.install(STAND_INS, state.function("warn", call -> context.log().warnOnce(call.text(1))));
    }

    @Override
    public void placed(int block, int x, int y, int z, long player) {
        materials.placed(block, new Pos(x, y, z), player);
    }

    @Override
    public void broken(int block, int x, int y, int z, long player) {
        materials.broken(block, new Pos(x, y, z), player);
    }

    /** The arguments from {@code volumeAt} on are volume, pitch, channel and loop. */
    private void play(LuaCall call, Function<String, Optional<Track>> library, @Nullable Vec3 pos, int volumeAt) {
        call.state().spend(SCAN_FUEL);
        Optional<Track> track = library.apply(Args.text(call, 1));
        Optional<SoundChannel> channel = call.type(volumeAt + 2) == LuaType.STRING
                ? SoundChannel.named(call.text(volumeAt + 2))
                : Optional.of(SoundChannel.REGULAR);
        if (track.isEmpty() || channel.isEmpty()) {
            call.push(0);
            return;
        }
        Controls controls = Controls.DEFAULT
                .withPos(pos)
                .withVolume(Args.number(call, volumeAt))
                .withPitch(pitch(call, volumeAt + 1))
                .withLoop(call.isTrue(volumeAt + 3));
        Cue cue = new Cue(channel.get(), Players.of(context.world()).acting(), false);
        Optional<Speaker> speaker = speakers.play(track.get(), cue, controls);
        if (speaker.isEmpty()) {
            context.log().warnOnce("A sound was not played: the world is at its limit of speakers");
        }
        call.push(speaker.map(Speaker::id).orElse(0L).longValue());
    }

    private void change(LuaCall call, UnaryOperator<Controls> change) {
        call.state().spend(CHANGE_FUEL);
        speakers.change(Args.whole(call, 1), change);
    }

    private void seek(LuaCall call) {
        call.state().spend(SCAN_FUEL);
        speakers.seek(Args.whole(call, 1), Args.number(call, 2));
    }

    private boolean is(LuaCall call, Predicate<Speaker> test) {
        return speakers.find(Args.whole(call, 1)).filter(test).isPresent();
    }

    private void get(LuaCall call, java.util.function.ToDoubleFunction<Speaker> value, double ifGone) {
        call.push(speakers.find(Args.whole(call, 1))
                .map(value::applyAsDouble)
                .orElse(ifGone)
                .doubleValue());
    }

    private void getVector(LuaCall call, Function<Controls, @Nullable Vec3> value) {
        speakers.find(Args.whole(call, 1)).ifPresent(speaker -> {
            Vec3 vector = Objects.requireNonNullElse(value.apply(speaker.controls()), new Vec3(0, 0, 0));
            call.push(vector.x()).push(vector.y()).push(vector.z());
        });
    }

    private void count(LuaCall call, Predicate<Speaker> test) {
        call.state().spend(SCAN_FUEL);
        call.push(speakers.all().stream().filter(test).count());
    }

    /** An omitted pitch reads as 0, which is no speed. The sound then keeps its own, and so still ends in time. */
    private static double pitch(LuaCall call, int index) {
        double pitch = Args.number(call, index);
        return pitch > 0 ? pitch : 1;
    }

    private static Vec3 vector(LuaCall call) {
        return new Vec3(Args.number(call, 2), Args.number(call, 3), Args.number(call, 4));
    }
}
