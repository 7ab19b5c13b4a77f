package dev.voxelyard.scripting.lua;

import dev.voxelyard.scripting.lua.compiler.Op;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Chooses the step for each instruction of a function, links the steps, and prices the straight runs. */
final class StepLinker {
    private static final int NO_TARGET = -1;

    private final long[] code;
    private final @Nullable Object[] constants;
    private final double[] constantNumbers;

    StepLinker(long[] code, @Nullable Object[] constants, double[] constantNumbers) {
        this.code = code;
        this.constants = constants;
        this.constantNumbers = constantNumbers;
    }

    Step[] link() {
        Step[] steps = new Step[code.length];
        Arrays.setAll(steps, this::choose);
        for (int pc = code.length - 1; pc >= 0; pc--) {
            Step step = steps[pc];
            int target = targetOf(pc);
            step.next = steps[Math.min(pc + step.length(), code.length - 1)];
            step.target = target == NO_TARGET ? step.next : steps[target];
            if (step instanceof CallSteps.CallOfLocals locals) {
                locals.call = steps[pc + 4];
            }
            boolean endsRun = target != NO_TARGET || Op.code(code[pc]) == Op.RETURN;
            step.fuel = costOf(step) + (endsRun ? 0 : step.next.fuel);
        }
        return steps;
    }

    private static int costOf(Step step) {
        return switch (Op.code(step.instruction)) {
            case Op.LOAD_NIL -> 1 + step.b;
            case Op.GET_GLOBAL, Op.GET_METHOD, Op.SET_GLOBAL, Op.SET_INDEX, Op.ITERATOR_CALL -> 3;
            case Op.GET_FIELD, Op.GET_INDEX -> 2;
            default -> 1;
        };
    }

    private int targetOf(int pc) {
        long instruction = code[pc];
        return switch (Op.code(instruction)) {
            case Op.JUMP, Op.FOR_PREPARE, Op.FOR_LOOP, Op.ITERATOR_LOOP -> Op.target(instruction);
            case Op.ITERATOR_CALL -> Op.target(code[pc + 1]);
            case Op.EQUAL, Op.LESS, Op.LESS_OR_EQUAL, Op.TEST -> Op.a(instruction);
            case Op.TEST_AND_SET -> pc + 2;
            default -> NO_TARGET;
        };
    }

    private Step choose(int pc) {
        long instruction = code[pc];
        int b = Op.b(instruction);
        int c = Op.c(instruction);
        return switch (Op.code(instruction)) {
            case Op.MOVE ->
                CallSteps.CallOfLocals.startsAt(code, pc)
                        ? new CallSteps.CallOfLocals(code, pc)
                        : new RegisterSteps.Load(instruction, pc, operand(b), 1);
            case Op.LOAD_CONSTANT -> new RegisterSteps.Load(instruction, pc, operand(Op.CONSTANT + b), 1);
            case Op.LOAD_BOOLEAN ->
                new RegisterSteps.Load(instruction, pc, new Operand(-1, Slots.of(b != 0), 0), 1 + c);
            case Op.LOAD_NIL -> new RegisterSteps.Nil(instruction, pc);
            case Op.GET_UPVALUE -> new RegisterSteps.GetUpvalue(instruction, pc);
            case Op.SET_UPVALUE -> new RegisterSteps.SetUpvalue(instruction, pc);
            case Op.NOT -> new RegisterSteps.Not(instruction, pc);
            case Op.GET_GLOBAL, Op.GET_FIELD, Op.GET_METHOD -> getByName(pc);
            case Op.GET_INDEX -> new TableSteps.GetIndex(instruction, pc, operand(c));
            case Op.SET_GLOBAL, Op.SET_INDEX -> new TableSteps.Set(instruction, pc, operand(b), operand(c));
            case Op.NEW_TABLE -> new TableSteps.New(instruction, pc);
            case Op.LENGTH -> new TableSteps.Length(instruction, pc);
            case Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.MODULO -> arithmetic(pc, operand(b), operand(c));
            case Op.NEGATE -> new ArithmeticSteps.Negate(instruction, pc);
            case Op.JUMP -> new BranchSteps.Jump(instruction, pc);
            case Op.EQUAL -> new BranchSteps.Equal(instruction, pc, operand(b), operand(c));
            case Op.LESS, Op.LESS_OR_EQUAL -> new BranchSteps.Order(instruction, pc, operand(b), operand(c));
            case Op.TEST -> new BranchSteps.Test(instruction, pc);
            case Op.TEST_AND_SET -> new BranchSteps.TestAndSet(instruction, pc);
            case Op.FOR_PREPARE -> new LoopSteps.Prepare(instruction, pc);
            case Op.FOR_LOOP -> new LoopSteps.Count(instruction, pc);
            case Op.ITERATOR_CALL -> new LoopSteps.Iterate(instruction, pc);
            case Op.ITERATOR_LOOP -> new LoopSteps.AfterIterator(instruction, pc);
            case Op.CALL -> new CallSteps.Call(instruction, pc);
            case Op.RETURN -> new CallSteps.Return(instruction, pc);
            default -> new Step(instruction, pc);
        };
    }

    private Operand operand(int encoded) {
        int constant = encoded - Op.CONSTANT;
        return constant < 0
                ? new Operand(encoded, null, 0)
                : new Operand(-1, constants[constant], constantNumbers[constant]);
    }

    private Step getByName(int pc) {
        long instruction = code[pc];
        Operand key = operand(Op.c(instruction));
        if (!(key.constant() instanceof LuaString name)) {
            return new Step(instruction, pc);
        }
        return switch (Op.code(instruction)) {
            case Op.GET_GLOBAL -> new TableSteps.GetGlobal(instruction, pc, name);
            case Op.GET_METHOD -> new TableSteps.GetMethod(instruction, pc, name);
            default -> new TableSteps.GetField(instruction, pc, name);
        };
    }

    private Step arithmetic(int pc, Operand left, Operand right) {
        if (left.isRegister() && right.isRegister()) {
            return new ArithmeticSteps.OfRegisters(code[pc], pc);
        }
        if (left.isRegister() && right.constant() == Slots.NUMBER) {
            return new ArithmeticSteps.ConstantOnRight(code[pc], pc, right.constantNumber());
        }
        return new ArithmeticSteps.OfAny(code[pc], pc, left, right);
    }
}
