package dev.voxelyard.scripting.lua;

import dev.voxelyard.scripting.lua.compiler.Op;
import org.jspecify.annotations.Nullable;

/** Steps that make, read and write tables, where no metamethod has to be called. */
final class TableSteps {
    private TableSteps() {}

    /** Reads a field with a constant name. */
    private abstract static class GetByName extends Step {
        /** How many tables of {@code __index} are followed here; the slow path follows longer chains, and pays for them. */
        private static final int SHORT_CHAIN = 3;

        private final LuaString name;
        private final int hash;

        GetByName(long instruction, int pc, LuaString name) {
            super(instruction, pc);
            this.name = name;
            this.hash = name.hashCode();
        }

        final @Nullable Step read(Frame frame, LuaTable table, @Nullable Object[] refs, double[] numbers, int to) {
            frame.pc = resumeAt;
            Object value = table.readField(name, hash, numbers, to);
            if (value == null && table.metatable != null) {
                return inherit(frame, table.metatable, refs, numbers, to, SHORT_CHAIN);
            }
            Slots.setRef(refs, to, value);
            return next;
        }

        final @Nullable Step inherit(
                Frame frame,
                @Nullable LuaTable metatable,
                @Nullable Object[] refs,
                double[] numbers,
                int to,
                int links) {
            LuaTable parent = metatable == null || links == 0 ? null : metatable.indexTable;
            if (parent == null) {
                return runSlowly(frame);
            }
            Object value = parent.readField(name, hash, numbers, to);
            if (value == null && parent.metatable != null) {
                return inherit(frame, parent.metatable, refs, numbers, to, links - 1);
            }
            Slots.setRef(refs, to, value);
            return next;
        }

        final @Nullable Step readAny(
                Frame frame, @Nullable Object object, @Nullable Object[] refs, double[] numbers, int to) {
            if (object instanceof LuaTable table) {
                return read(frame, table, refs, numbers, to);
            }
            frame.pc = resumeAt;
            return inherit(frame, frame.state().metatableOf(object), refs, numbers, to, SHORT_CHAIN);
        }
    }

    static final class GetGlobal extends GetByName {
        GetGlobal(long instruction, int pc, LuaString name) {
            super(instruction, pc, name);
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            return read(frame, frame.closureIn(refs).globals, refs, numbers, base + a);
        }
    }

    static final class GetField extends GetByName {
        GetField(long instruction, int pc, LuaString name) {
            super(instruction, pc, name);
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            return readAny(frame, refs[base + b], refs, numbers, base + a);
        }
    }

    static final class GetMethod extends GetByName {
        GetMethod(long instruction, int pc, LuaString name) {
            super(instruction, pc, name);
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            Slots.copy(refs, numbers, base + b, base + a + 1);
            return readAny(frame, refs[base + b], refs, numbers, base + a);
        }
    }

    static final class GetIndex extends Step {
        private final Operand key;

        GetIndex(long instruction, int pc, Operand key) {
            super(instruction, pc);
            this.key = key;
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            frame.pc = resumeAt;
            return Indexing.tryGet(
                            refs[base + b], key.ref(refs, base), key.number(numbers, base), refs, numbers, base + a)
                    ? next
                    : runSlowly(frame);
        }
    }

    /** Sets a global, or a key of the value in a register. */
    static final class Set extends Step {
        private final boolean isGlobal;
        private final Operand key;
        private final Operand value;

        Set(long instruction, int pc, Operand key, Operand value) {
            super(instruction, pc);
            this.isGlobal = Op.code(instruction) == Op.SET_GLOBAL;
            this.key = key;
            this.value = value;
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            frame.pc = resumeAt;
            Object object = isGlobal ? frame.closureIn(refs).globals : refs[base + a];
            boolean done = Indexing.trySet(
                    object,
                    key.ref(refs, base),
                    key.number(numbers, base),
                    value.ref(refs, base),
                    value.number(numbers, base));
            return done ? next : runSlowly(frame);
        }
    }

    static final class New extends Step {
        New(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            frame.pc = resumeAt;
            refs[base + a] = new LuaTable(frame.meter, b, c);
            return next;
        }
    }

    static final class Length extends Step {
        Length(long instruction, int pc) {
            super(instruction, pc);
        }

        @Override
        @Nullable
        Step run(Frame frame, @Nullable Object[] refs, double[] numbers, int base) {
            Object value = refs[base + b];
            int length;
            if (value instanceof LuaTable table) {
                length = table.length;
            } else if (value instanceof LuaString string) {
                length = string.length();
            } else if (value instanceof NumberArray array) {
                length = array.length();
            } else {
                return runSlowly(frame);
            }
            Slots.setNumber(refs, numbers, base + a, length);
            return next;
        }
    }
}
