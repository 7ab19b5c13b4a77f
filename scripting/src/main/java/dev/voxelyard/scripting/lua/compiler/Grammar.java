package dev.voxelyard.scripting.lua.compiler;

import java.util.Set;
import java.util.function.LongConsumer;

/**
 * Checks a source against LuaJIT's grammar and limits, with its error messages, while it is rewritten for LuaJ.
 * Statements and expressions contain each other, so the whole grammar is one class.
 */
final class Grammar {
    private static final int MAX_LEVELS = 200;
    private static final int MAX_LOCALS = 200;
    private static final int LOOP_CONTROL_LOCALS = 3;
    private static final int UNARY_PRIORITY = 8;
    private static final Set<String> BLOCK_ENDS = Set.of("else", "elseif", "end", "until", Token.END);

    /** What is known of the function that is being read. */
    private static final class Scope {
        final int line;
        boolean isVararg;
        int locals;
        int loops;
        int strayBreakLine;
        /** Breaks, gotos and labels, which LuaJ keeps in lists. */
        int jumps;

        Scope(int line) {
            this.line = line;
        }
    }

    private enum Expression {
        ASSIGNABLE,
        CALL,
        OTHER
    }

    private final TokenStream tokens;
    private Scope scope = new Scope(0);
    private int levels;
    /** The local variables of the enclosing functions. */
    private int outerLocals;
    /** The {@code and} and {@code or} operators of the statement so far. */
    private int shortCircuits;

    private Grammar(TokenStream tokens) {
        this.tokens = tokens;
    }

    static PlainSource rewrite(byte[] source, LongConsumer spendFuel) {
        Grammar grammar = new Grammar(new TokenStream(source, spendFuel));
        grammar.scope.isVararg = true;
        grammar.statements();
        grammar.tokens.expect(Token.END);
        grammar.checkBreaks();
        return grammar.tokens.output;
    }

    private void descend() {
        if (++levels >= MAX_LEVELS) {
            throw new SyntaxException(tokens.current().line(), "chunk has too many syntax levels");
        }
    }

    private void declare(int count) {
        scope.locals += count;
        if (scope.locals > MAX_LOCALS) {
            String function = scope.line == 0 ? "main function" : "function at line " + scope.line;
            throw new SyntaxException(
                    tokens.current().line(), function + " has more than " + MAX_LOCALS + " local variables");
        }
    }

    private void checkBreaks() {
        if (scope.strayBreakLine != 0) {
            throw new SyntaxException(scope.strayBreakLine, "no loop to break");
        }
    }

    private void block() {
        int locals = scope.locals;
        statements();
        scope.locals = locals;
    }

    private void statements() {
        descend();
        int outerShortCircuits = shortCircuits;
        boolean wasLast = false;
        while (!wasLast && !BLOCK_ENDS.contains(tokens.current().kind())) {
            wasLast = tokens.at("return") || tokens.at("break");
            shortCircuits = 0;
            statement();
            tokens.accept(";");
        }
        shortCircuits = outerShortCircuits;
        levels--;
    }

    private void statement() {
        Token first = tokens.current();
        switch (first.kind()) {
            case "if" -> conditional(first);
            case "while", "for", "repeat" -> loop(first);
            case "do" -> {
                tokens.take();
                block();
                tokens.expectClosing("end", first);
            }
            case "function" -> {
                tokens.take();
                do {
                    tokens.expect(Token.NAME);
                } while (tokens.accept("."));
                boolean isMethod = tokens.accept(":");
                if (isMethod) {
                    tokens.expect(Token.NAME);
                }
                functionBody(first, isMethod);
            }
            case "local" -> local();
            case "return" -> {
                tokens.take();
                if (!tokens.at(";") && !BLOCK_ENDS.contains(tokens.current().kind())) {
                    expressions();
                }
            }
            case "break" -> {
                tokens.take();
                tokens.search(scope.jumps++);
                if (scope.loops == 0 && scope.strayBreakLine == 0) {
                    scope.strayBreakLine = first.line();
                }
            }
            case "::" -> labels();
            default -> {
                if (first.is(Token.NAME)
                        && first.text().equals("goto")
                        && tokens.ahead().is(Token.NAME)) {
                    tokens.output.add(tokens.skip().text());
                    tokens.take();
                    tokens.search(scope.jumps++);
                } else {
                    assignmentOrCall();
                }
            }
        }
    }

    private void conditional(Token first) {
        int branches = 0;
        do {
            tokens.take();
            tokens.search(branches++);
            shortCircuits = 0;
            expression(0);
            tokens.expect("then");
            block();
        } while (tokens.at("elseif"));
        if (tokens.accept("else")) {
            block();
        }
        tokens.expectClosing("end", first);
    }

    private void loop(Token first) {
        int locals = scope.locals;
        tokens.take();
        tokens.search(scope.jumps);
        scope.loops++;
        if (first.is("repeat")) {
            statements();
            tokens.expectClosing("until", first);
            expression(0);
        } else {
            if (first.is("while")) {
                expression(0);
            } else {
                forHead();
            }
            tokens.expect("do");
            statements();
            tokens.expectClosing("end", first);
        }
        scope.loops--;
        scope.locals = locals;
    }

    private void forHead() {
        tokens.expect(Token.NAME);
        declare(LOOP_CONTROL_LOCALS + 1);
        if (tokens.accept("=")) {
            expression(0);
            tokens.expect(",");
            expression(0);
            if (tokens.accept(",")) {
                expression(0);
            }
        } else if (tokens.at(",") || tokens.at("in")) {
            if (tokens.accept(",")) {
                names();
            }
            tokens.expect("in");
            expressions();
        } else {
            throw tokens.current().error("'=' or 'in' expected");
        }
    }

    private void names() {
        do {
            tokens.expect(Token.NAME);
            declare(1);
        } while (tokens.accept(","));
    }

    private void local() {
        tokens.take();
        Token first = tokens.current();
        if (tokens.accept("function")) {
            tokens.expect(Token.NAME);
            declare(1);
            functionBody(first, false);
        } else {
            names();
            if (tokens.accept("=")) {
                expressions();
            }
        }
    }

    private void labels() {
        // LuaJ would merge a "local x" after the label into one before it. An instruction between them prevents that.
        tokens.output.moveTo(tokens.current().line());
        tokens.output.add("do local _ = true end");
        while (tokens.accept("::")) {
            tokens.expect(Token.NAME);
            tokens.expect("::");
            tokens.search(scope.jumps++);
        }
    }

    private void assignmentOrCall() {
        // The statement may come to start with a parenthesis, which must not continue the one before.
        tokens.output.add(";");
        Expression target = suffixedExpression();
        if (target == Expression.CALL) {
            return;
        }
        int outerLevels = levels;
        while (target == Expression.ASSIGNABLE && tokens.accept(",")) {
            descend();
            target = suffixedExpression();
        }
        if (target != Expression.ASSIGNABLE) {
            throw tokens.current().error("syntax error");
        }
        levels = outerLevels;
        tokens.expect("=");
        expressions();
    }

    private void functionBody(Token keyword, boolean isMethod) {
        Scope outer = scope;
        outerLocals += outer.locals;
        scope = new Scope(keyword.line());
        declare(isMethod ? 1 : 0);
        tokens.expect("(");
        if (!tokens.at(")")) {
            do {
                scope.isVararg = tokens.accept("...");
                if (!scope.isVararg) {
                    if (!tokens.accept(Token.NAME)) {
                        throw tokens.current().error("<name> or '...' expected");
                    }
                    declare(1);
                }
            } while (!scope.isVararg && tokens.accept(","));
        }
        tokens.expect(")");
        statements();
        tokens.expectClosing("end", keyword);
        checkBreaks();
        outerLocals -= outer.locals;
        scope = outer;
    }

    private void expressions() {
        do {
            expression(0);
        } while (tokens.accept(","));
    }

    /** Reads an expression whose operators all bind tighter than a priority. */
    private void expression(int priority) {
        descend();
        if (tokens.at("-") && tokens.ahead().is(Token.NUMBER)) {
            negativeNumber();
        } else if (tokens.accept("not") || tokens.accept("-") || tokens.accept("#")) {
            expression(UNARY_PRIORITY);
        } else {
            operand();
        }
        for (int next = priorityOf(tokens.current()); next > priority; next = priorityOf(tokens.current())) {
            boolean groupsFromRight = tokens.at("..") || tokens.at("^");
            if (tokens.at("and") || tokens.at("or")) {
                tokens.search(shortCircuits++);
            }
            tokens.take();
            expression(groupsFromRight ? next - 1 : next);
        }
        levels--;
    }

    private void negativeNumber() {
        Token minus = tokens.skip();
        if (tokens.ahead().is("^")) {
            tokens.output.add(minus);
            expression(UNARY_PRIORITY);
        } else {
            Token number = tokens.skip();
            tokens.output.add(new Token(Token.NUMBER, number.text(), -(Double) number.value(), number.line()));
        }
    }

    private static int priorityOf(Token token) {
        return switch (token.kind()) {
            case "or" -> 1;
            case "and" -> 2;
            case "<", ">", "<=", ">=", "==", "~=" -> 3;
            case ".." -> 5;
            case "+", "-" -> 6;
            case "*", "/", "%" -> 7;
            case "^" -> 10;
            default -> 0;
        };
    }

    private void operand() {
        Token first = tokens.current();
        switch (first.kind()) {
            case Token.NUMBER, Token.STRING, "nil", "true", "false" -> tokens.take();
            case "..." -> {
                if (!scope.isVararg) {
                    throw first.error("cannot use '...' outside a vararg function");
                }
                tokens.take();
            }
            case "{" -> constructor();
            case "function" -> {
                tokens.take();
                functionBody(first, false);
            }
            default -> suffixedExpression();
        }
    }

    private Expression suffixedExpression() {
        Expression kind = primaryExpression();
        while (true) {
            if (tokens.accept(".")) {
                tokens.expect(Token.NAME);
                kind = Expression.ASSIGNABLE;
            } else if (tokens.accept("[")) {
                expression(0);
                tokens.expect("]");
                kind = Expression.ASSIGNABLE;
            } else if (tokens.at(":") || tokens.at("(") || tokens.at("{") || tokens.at(Token.STRING)) {
                if (tokens.accept(":")) {
                    tokens.expect(Token.NAME);
                }
                arguments();
                kind = Expression.CALL;
            } else {
                return kind;
            }
        }
    }

    private Expression primaryExpression() {
        Token first = tokens.current();
        if (tokens.accept("(")) {
            expression(0);
            tokens.expectClosing(")", first);
            return Expression.OTHER;
        }
        if (!first.is(Token.NAME)) {
            throw first.error("unexpected symbol");
        }
        tokens.search((long) outerLocals + scope.locals);
        tokens.skip();
        // Without parentheses, LuaJ would read an upvalue only after the key or value, which may have changed it.
        boolean isIndexed = tokens.at(".") || tokens.at("[");
        tokens.output.add(isIndexed ? "(" : "");
        tokens.output.add(first);
        tokens.output.add(isIndexed ? ")" : "");
        return Expression.ASSIGNABLE;
    }

    private void arguments() {
        Token first = tokens.current();
        if (first.is("{")) {
            constructor();
        } else if (!tokens.accept(Token.STRING)) {
            if (!first.is("(")) {
                throw first.error("function arguments expected");
            }
            if (first.line() != tokens.lastLine()) {
                throw first.error("ambiguous syntax (function call x new statement)");
            }
            tokens.take();
            if (!tokens.at(")")) {
                expressions();
            }
            tokens.expectClosing(")", first);
        }
    }

    private void constructor() {
        Token opening = tokens.current();
        tokens.take();
        int outerShortCircuits = shortCircuits;
        while (!tokens.at("}")) {
            shortCircuits = 0;
            if (tokens.accept("[")) {
                expression(0);
                tokens.expect("]");
                tokens.expect("=");
            } else if (tokens.at(Token.NAME) && tokens.ahead().is("=")) {
                tokens.take();
                tokens.take();
            }
            expression(0);
            if (!tokens.accept(",") && !tokens.accept(";")) {
                break;
            }
        }
        shortCircuits = outerShortCircuits;
        tokens.expectClosing("}", opening);
    }
}
