package dev.voxelyard.scripting.generation;

import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaUserdata;
import dev.voxelyard.scripting.voxelcore.file.FilePath;
import dev.voxelyard.scripting.voxelcore.file.VirtualFiles;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** {@code Heightmap}. Its functions are {@link StrictMath}'s, so that every machine makes the same terrain. */
final class HeightmapLibrary {
    private static final String TYPE = "Heightmap";
    private static final int MAX_VALUES = 1 << 24;
    private static final int MAX_OCTAVES = 31;
    private static final int FUEL_PER_SUM = 1;
    private static final int FUEL_PER_SAMPLE = 20;

    private final LuaState state;
    private final VirtualFiles files;
    private final LuaTable metatable;

    /** A script's map. */
    static final class Heightmap extends LuaUserdata {
        private Raster raster;
        private int seed = PlaneNoise.DEFAULT_SEED;

        private Heightmap(LuaTable metatable, Raster raster) {
            super(metatable);
            this.raster = raster;
        }

        Raster raster() {
            return raster;
        }

        @Override
        protected long byteSize() {
            return bytesOf(raster.values.length);
        }
    }

    HeightmapLibrary(ScriptContext context) {
        state = context.state();
        files = context.get(VirtualFiles.class);
        LuaTable methods = methods();
        metatable = state.newTable()
                .set("__index", state.function("index", call -> index(call, methods), methods))
                .define("__newindex", HeightmapLibrary::assign)
                .define(
                        "__tostring",
                        call -> call.push(TYPE + "(" + self(call).raster.width + "*" + self(call).raster.height + ")"));
        state.registry().set(TYPE, metatable);
        state.globals().define(TYPE, call -> {
            int width = call.integer(1);
            int height = call.integer(2);
            payFor(width, height);
            call.push(new Heightmap(metatable, new Raster(width, height)));
        });
    }

    /** A map with a copy of some values. */
    Heightmap of(Raster raster) {
        payFor(raster.width, raster.height);
        return new Heightmap(metatable, raster.copy());
    }

    private LuaTable methods() {
        return state.newTable()
                .define("noise", call -> addNoise(call, PlaneNoise.SIMPLEX))
                .define("cellnoise", call -> addNoise(call, PlaneNoise.CELLULAR))
                .define("add", binary(FUEL_PER_SUM, Double::sum))
                .define("sub", binary(FUEL_PER_SUM, (value, other) -> value - other))
                .define("mul", binary(FUEL_PER_SUM, (value, other) -> value * other))
                .define("pow", binary(FUEL_PER_SAMPLE, StrictMath::pow))
                .define("min", binary(FUEL_PER_SUM, (value, other) -> other < value ? other : value))
                .define("max", binary(FUEL_PER_SUM, (value, other) -> other > value ? other : value))
                .define("abs", unary(FUEL_PER_SUM, Math::abs))
                .define("floor", unary(FUEL_PER_SUM, Math::floor))
                .define("ceil", unary(FUEL_PER_SUM, Math::ceil))
                .define("round", unary(FUEL_PER_SUM, value -> Math.copySign(Math.floor(Math.abs(value) + 0.5), value)))
                .define("sin", unary(FUEL_PER_SAMPLE, StrictMath::sin))
                .define("cos", unary(FUEL_PER_SAMPLE, StrictMath::cos))
                .define("tan", unary(FUEL_PER_SAMPLE, StrictMath::tan))
                .define("mixin", this::mixIn)
                .define("resize", this::resize)
                .define("crop", this::crop)
                .define("at", HeightmapLibrary::at)
                .define("dump", this::dump);
    }

    private static void index(LuaCall call, LuaTable methods) {
        Raster raster = self(call).raster;
        Object method = methods.get(call.value(2));
        if (method != null) {
            call.push(method);
        } else if (isKey(call, "width")) {
            call.push(raster.width);
        } else if (isKey(call, "height")) {
            call.push(raster.height);
        }
    }

    private static void assign(LuaCall call) {
        if (isKey(call, "noiseSeed")) {
            self(call).seed = Args.integer(call, 3);
        }
    }

    private static boolean isKey(LuaCall call, String name) {
        return call.value(2) instanceof LuaString key
                && key.length() == name.length()
                && key.toString().equals(name);
    }

    private void addNoise(LuaCall call, PlaneNoise noise) {
        Heightmap map = self(call);
        Raster raster = map.raster;
        float left = (float) Args.number(state, call.table(2).get(1));
        float top = (float) Args.number(state, call.table(2).get(2));
        float scale = (float) Args.number(call, 3);
        int octaves = call.integer(4, 1);
        if (octaves < 0 || octaves > MAX_OCTAVES) {
            throw call.argumentError(4, "0 to " + MAX_OCTAVES + " octaves expected");
        }
        float multiplier = (float) call.number(5, 1);
        IntToDoubleFunction shiftX = call.isNil(6) ? i -> 0 : operand(call, 6);
        IntToDoubleFunction shiftY = call.isNil(7) ? i -> 0 : operand(call, 7);
        state.spend((long) FUEL_PER_SAMPLE * octaves * raster.values.length);
        for (int octave = 0; octave < octaves; octave++) {
            float steps = (float) (1 << octave);
            for (int i = 0; i < raster.values.length; i++) {
                int row = i / raster.width;
                float x = (i % raster.width + left) * (scale * steps) + (float) shiftX.applyAsDouble(i);
                float y = (row + top) * (scale * steps) + (float) shiftY.applyAsDouble(i);
                raster.values[i] += noise.sample(map.seed, x, y) / steps * multiplier;
            }
        }
    }

    private HostFunction unary(int fuel, DoubleUnaryOperator function) {
        return call -> {
            float[] values = paidValues(call, fuel);
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) function.applyAsDouble(values[i]);
            }
        };
    }

    private HostFunction binary(int fuel, DoubleBinaryOperator function) {
        return call -> {
            float[] values = paidValues(call, fuel);
            IntToDoubleFunction other = operand(call, 2);
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) function.applyAsDouble(values[i], other.applyAsDouble(i));
            }
        };
    }

    private void mixIn(LuaCall call) {
        float[] values = paidValues(call, 2 * FUEL_PER_SUM);
        IntToDoubleFunction other = operand(call, 2);
        IntToDoubleFunction shares = operand(call, 3);
        for (int i = 0; i < values.length; i++) {
            float share = (float) shares.applyAsDouble(i);
            values[i] = values[i] * (1 - share) + (float) other.applyAsDouble(i) * share;
        }
    }

    private void resize(LuaCall call) {
        Heightmap map = self(call);
        int width = call.integer(2);
        int height = call.integer(3);
        payFor(width, height);
        state.spend((long) FUEL_PER_SAMPLE * width * height);
        map.raster = map.raster.resized(
                width, height, Raster.Interpolation.named(call.text(4, "")).orElse(Raster.Interpolation.NEAREST));
    }

    private void crop(LuaCall call) {
        Heightmap map = self(call);
        int left = call.integer(2);
        int top = call.integer(3);
        int width = call.integer(4);
        int height = call.integer(5);
        payFor(width, height);
        if (left < 0 || top < 0 || left > map.raster.width - width || top > map.raster.height - height) {
            throw new LuaError("the part to crop does not lie within the map");
        }
        map.raster = map.raster.cropped(left, top, width, height);
    }

    /** As in VoxelCore, an x past the end of a row goes on in the next. */
    private static void at(LuaCall call) {
        Raster raster = self(call).raster;
        long index = (long) Args.integer(call, 3) * raster.width + Args.integer(call, 2);
        if (index < 0 || index >= raster.values.length) {
            throw new LuaError("the point lies outside the map");
        }
        call.push((double) raster.values[(int) index]);
    }

    private void dump(LuaCall call) {
        float[] values = paidValues(call, FUEL_PER_SAMPLE);
        Raster raster = self(call).raster;
        payFor(raster.width, raster.height);
        BufferedImage image = new BufferedImage(raster.width, raster.height, BufferedImage.TYPE_BYTE_GRAY);
        for (int i = 0; i < values.length; i++) {
            image.getRaster().getDataBuffer().setElem(i, Math.max(0, Math.min(255, (int) (values[i] * 127 + 128))));
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (var output = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        files.write(FilePath.parse(Args.text(call, 2)), png.toByteArray());
    }

    /** A number, or a map with a value for each of this one's. */
    private IntToDoubleFunction operand(LuaCall call, int index) {
        Double number = state.toNumber(call.value(index));
        if (number != null) {
            float constant = number.floatValue();
            return i -> constant;
        }
        float[] values = call.userdata(index, Heightmap.class, "number or " + TYPE).raster.values;
        if (values.length < self(call).raster.values.length) {
            throw call.argumentError(index, "the map is smaller than this one");
        }
        return i -> values[i];
    }

    private float[] paidValues(LuaCall call, int fuelEach) {
        float[] values = self(call).raster.values;
        state.spend((long) fuelEach * values.length);
        return values;
    }

    private void payFor(int width, int height) {
        if (width < 1 || height < 1 || (long) width * height > MAX_VALUES) {
            throw new LuaError("a map's width and height must be at least 1, and their product at most " + MAX_VALUES);
        }
        state.charge(bytesOf(width * height));
    }

    private static long bytesOf(int values) {
        return 96 + (long) Float.BYTES * values;
    }

    private static Heightmap self(LuaCall call) {
        return call.userdata(1, Heightmap.class, TYPE);
    }
}
