package dev.voxelyard.scripting.lua.compiler;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LocVars;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;
import org.luaj.vm2.Upvaldesc;

/**
 * Turns one of LuaJ's prototypes into {@link Bytecode}: it restores the constants and names, and drops the upvalue
 * {@code _ENV}, since each function here has an environment of its own.
 */
final class Translator {
    private static final int ENVIRONMENT = -1;

    private final Prototype source;
    private final PlainSource plain;
    private final @Nullable Object[] constants;
    /** The new index of each of LuaJ's upvalues, or {@link #ENVIRONMENT}. */
    private final int[] upvalueIndexes;

    private Translator(Prototype source, PlainSource plain) {
        this.source = source;
        this.plain = plain;
        constants = new Object[source.k.length];
        for (int index = 0; index < constants.length; index++) {
            constants[index] = restore(source.k[index], plain);
        }
        upvalueIndexes = new int[source.upvalues.length];
        int kept = 0;
        for (int index = 0; index < upvalueIndexes.length; index++) {
            upvalueIndexes[index] = source.upvalues[index].name.tojstring().equals("_ENV") ? ENVIRONMENT : kept++;
        }
    }

    static Bytecode translate(Prototype main, PlainSource plain) {
        return new Translator(main, plain).translate(new int[0]);
    }

    private static @Nullable Object restore(LuaValue constant, PlainSource plain) {
        return switch (constant.type()) {
            case LuaValue.TSTRING -> plain.resolve(constant.tojstring());
            case LuaValue.TNUMBER -> constant.todouble();
            case LuaValue.TBOOLEAN -> constant.toboolean();
            default -> null;
        };
    }

    private Bytecode translate(int[] parentUpvalueIndexes) {
        IntArrayList captures = new IntArrayList();
        List<String> upvalueNames = new ArrayList<>();
        for (int index = 0; index < upvalueIndexes.length; index++) {
            Upvaldesc upvalue = source.upvalues[index];
            if (upvalueIndexes[index] != ENVIRONMENT) {
                captures.add(upvalue.instack ? upvalue.idx : ~parentUpvalueIndexes[upvalue.idx]);
                upvalueNames.add(plain.resolveName(upvalue.name.tojstring()));
            }
        }
        List<Bytecode.Local> locals = new ArrayList<>();
        for (LocVars local : source.locvars) {
            locals.add(new Bytecode.Local(plain.resolveName(local.varname.tojstring()), local.startpc, local.endpc));
        }
        List<Bytecode> children = new ArrayList<>();
        for (Prototype child : source.p) {
            children.add(new Translator(child, plain).translate(upvalueIndexes));
        }
        return new Bytecode(
                source,
                code(),
                constants,
                List.copyOf(children),
                captures.toIntArray(),
                new Bytecode.DebugInfo(
                        IntArrayList.wrap(source.lineinfo), List.copyOf(locals), List.copyOf(upvalueNames)));
    }

    private long[] code() {
        long[] code = new long[source.code.length];
        int pc = 0;
        while (pc < code.length) {
            long instruction = instruction(pc);
            code[pc++] = instruction;
            if (Op.code(instruction) == Op.SET_LIST && Op.c(instruction) == 0) {
                // A batch number that is too large for LuaJ's operand takes the whole of the next word.
                code[pc - 1] = Op.of(Op.SET_LIST, Op.a(instruction), Op.b(instruction), source.code[pc]);
                code[pc] = Op.jump(Op.JUMP, 0, pc + 1);
                pc++;
            }
        }
        return code;
    }

    private long instruction(int pc) {
        int word = source.code[pc];
        int a = Lua.GETARG_A(word);
        int b = Lua.GETARG_B(word);
        int c = Lua.GETARG_C(word);
        int target = pc + 1 + Lua.GETARG_sBx(word);
        return switch (Lua.GET_OPCODE(word)) {
            case Lua.OP_LOADK -> Op.of(Op.LOAD_CONSTANT, a, Lua.GETARG_Bx(word), 0);
            case Lua.OP_CLOSURE -> Op.of(Op.CLOSURE, a, Lua.GETARG_Bx(word), 0);
            case Lua.OP_GETUPVAL -> Op.of(Op.GET_UPVALUE, a, upvalueIndexes[b], 0);
            case Lua.OP_SETUPVAL -> Op.of(Op.SET_UPVALUE, a, upvalueIndexes[b], 0);
            case Lua.OP_GETTABUP ->
                upvalueIndexes[b] == ENVIRONMENT
                        ? Op.of(Op.GET_GLOBAL, a, 0, c)
                        : Op.of(Op.GET_UPVALUE_INDEX, a, upvalueIndexes[b], c);
            case Lua.OP_SETTABUP ->
                upvalueIndexes[a] == ENVIRONMENT
                        ? Op.of(Op.SET_GLOBAL, 0, b, c)
                        : Op.of(Op.SET_UPVALUE_INDEX, upvalueIndexes[a], b, c);
            case Lua.OP_GETTABLE ->
                Op.of(
                        c >= Op.CONSTANT && constants[c - Op.CONSTANT] instanceof String ? Op.GET_FIELD : Op.GET_INDEX,
                        a,
                        b,
                        c);
            case Lua.OP_NEWTABLE -> Op.of(Op.NEW_TABLE, a, sizeHint(b), sizeHint(c));
            case Lua.OP_JMP -> Op.jump(Op.JUMP, a, target);
            case Lua.OP_FORPREP -> Op.jump(Op.FOR_PREPARE, a, target + 1);
            case Lua.OP_FORLOOP -> Op.jump(Op.FOR_LOOP, a, target);
            case Lua.OP_TFORLOOP -> Op.jump(Op.ITERATOR_LOOP, a, target);
            case Lua.OP_EQ -> Op.comparison(Op.EQUAL, a != 0, branchTarget(pc + 1), b, c);
            case Lua.OP_LT -> Op.comparison(Op.LESS, a != 0, branchTarget(pc + 1), b, c);
            case Lua.OP_LE -> Op.comparison(Op.LESS_OR_EQUAL, a != 0, branchTarget(pc + 1), b, c);
            case Lua.OP_TEST -> Op.comparison(Op.TEST, c != 0, branchTarget(pc + 1), a, 0);
            default -> Op.of(codeWithSameOperands(Lua.GET_OPCODE(word)), a, b, c);
        };
    }

    /** A comparison skips its jump, unless that closes upvalues or goes backwards, where fuel must be paid. */
    private int branchTarget(int jumpPc) {
        int jump = source.code[jumpPc];
        return Lua.GETARG_A(jump) == 0 && Lua.GETARG_sBx(jump) >= 0 ? jumpPc + 1 + Lua.GETARG_sBx(jump) : jumpPc;
    }

    /** Reads a size that is stored as three bits of mantissa under an exponent. */
    private static int sizeHint(int encoded) {
        int exponent = encoded >> 3;
        return exponent == 0 ? encoded : (int) Math.min(Op.MAX_OPERAND, (8L + (encoded & 7)) << (exponent - 1));
    }

    private static int codeWithSameOperands(int opcode) {
        return switch (opcode) {
            case Lua.OP_MOVE -> Op.MOVE;
            case Lua.OP_LOADBOOL -> Op.LOAD_BOOLEAN;
            case Lua.OP_LOADNIL -> Op.LOAD_NIL;
            case Lua.OP_SETTABLE -> Op.SET_INDEX;
            case Lua.OP_SELF -> Op.GET_METHOD;
            case Lua.OP_ADD -> Op.ADD;
            case Lua.OP_SUB -> Op.SUBTRACT;
            case Lua.OP_MUL -> Op.MULTIPLY;
            case Lua.OP_DIV -> Op.DIVIDE;
            case Lua.OP_MOD -> Op.MODULO;
            case Lua.OP_POW -> Op.POWER;
            case Lua.OP_UNM -> Op.NEGATE;
            case Lua.OP_NOT -> Op.NOT;
            case Lua.OP_LEN -> Op.LENGTH;
            case Lua.OP_CONCAT -> Op.CONCATENATE;
            case Lua.OP_TESTSET -> Op.TEST_AND_SET;
            case Lua.OP_CALL -> Op.CALL;
            case Lua.OP_TAILCALL -> Op.TAIL_CALL;
            case Lua.OP_RETURN -> Op.RETURN;
            case Lua.OP_TFORCALL -> Op.ITERATOR_CALL;
            case Lua.OP_SETLIST -> Op.SET_LIST;
            case Lua.OP_VARARG -> Op.VARARG;
            default -> throw new IllegalStateException("LuaJ emitted the unknown opcode " + opcode);
        };
    }
}
