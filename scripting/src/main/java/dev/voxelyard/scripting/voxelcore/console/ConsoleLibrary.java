package dev.voxelyard.scripting.voxelcore.console;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaChunk;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaFunction;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.CoreScripts;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The {@code console} library. The log, the cheat flags and the standard commands are in {@code console.lua}. */
public final class ConsoleLibrary {
    private static final LuaChunk SCRIPT = CoreScripts.compile("console");
    private static final int MAX_COMMANDS = 1_000;
    private static final int MAX_SCHEME = 1_000;
    private static final int MAX_DESCRIPTION = 4_000;
    private static final int MAX_LINE = 65_536;
    private static final int FUEL_PER_CHARACTER = 40;

    private final LuaState state;
    private final SortedMap<String, Registered> commands = new TreeMap<>();
    private final LuaTable variables;

    public ConsoleLibrary(ScriptContext context) {
        state = context.state();
        variables = state.newTable();
        state.registry().set("console variables", variables);
        state.addRoots(visitor -> commands.values().forEach(command -> visitor.accept(command.handler)));
        state.library("console")
                .define("add_command", this::add)
                .define("execute", call -> call.push(execute(Args.text(call, 1))))
                .define("get", call -> call.push(variables.get(Args.text(call, 1))))
                .define("set", call -> variables.set(Args.text(call, 1), call.value(2)))
                .define("get_commands_list", call -> call.push(state.newList(commands.keySet())))
                .define("get_command_info", this::describe);
        context.install(SCRIPT);
    }

    /** By name. */
    public List<CommandScheme> commands() {
        return commands.values().stream().map(Registered::scheme).toList();
    }

    /** Sets a variable, such as {@code pos.x}, that schemes and command lines can name. */
    public void set(String variable, @Nullable Object value) {
        variables.set(variable, value);
    }

    /** Runs a command line on the running budget, and gives the command's result. Errors are thrown. */
    public @Nullable Object execute(String line) {
        CommandScanner in = new CommandScanner(paidFor(line, MAX_LINE, "a command line"));
        String name = in.name(true);
        Registered command = commands.get(name);
        if (command == null) {
            throw new LuaError("unknown command '" + name + "'; 'help' lists them");
        }
        CommandLine arguments = new CommandLine(command.scheme, in, this::variable);
        LuaTable keywords = state.newTable();
        arguments.keywords.forEach(keywords::set);
        return state.call(command.handler, state.newList(arguments.positional), keywords);
    }

    private void add(LuaCall call) {
        CommandScheme scheme = CommandScheme.parse(
                paidFor(Args.text(call, 1), MAX_SCHEME, "a scheme"),
                paidFor(Args.text(call, 2), MAX_DESCRIPTION, "a description"));
        if (commands.size() >= MAX_COMMANDS && !commands.containsKey(scheme.name())) {
            throw new LuaError("a world has at most " + MAX_COMMANDS + " commands");
        }
        commands.put(scheme.name(), new Registered(scheme, call.function(3)));
    }

    private void describe(LuaCall call) {
        Registered command = commands.get(Args.text(call, 1));
        if (command == null) {
            return;
        }
        LuaTable positional = state.newTable();
        for (CommandParameter parameter : command.scheme.positional()) {
            positional.add(state.newTable()
                    .set("name", parameter.name())
                    .set("type", parameter.type().label())
                    .set("optional", parameter.optional() ? true : null));
        }
        LuaTable keywords = state.newTable();
        for (CommandParameter parameter : command.scheme.keywords()) {
            keywords.set(
                    parameter.name(),
                    state.newTable().set("type", parameter.type().label()));
        }
        call.push(state.newTable()
                .set("name", command.scheme.name())
                .set("description", command.scheme.description())
                .set("args", positional)
                .set("kwargs", keywords));
    }

    /** A variable as the scanner would have read it. */
    private @Nullable Object variable(String name) {
        Object value = variables.get(name);
        if (value instanceof Double number && number == Math.rint(number) && Math.abs(number) < 0x1p53) {
            return number.longValue();
        }
        if (value instanceof LuaString text) {
            state.charge(2L * text.length());
            return text.toString();
        }
        return value;
    }

    private String paidFor(String text, int most, String what) {
        if (text.length() > most) {
            throw new LuaError(what + " has at most " + most + " characters");
        }
        state.spend((long) FUEL_PER_CHARACTER * text.length());
        return text;
    }

    private record Registered(CommandScheme scheme, LuaFunction handler) {}
}
