package dev.voxelyard.scripting.voxelcore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is found in a pack's Lua without running it. */
class ScriptCheckTest {
    @TempDir
    Path scratch;

    @Test
    void reportsSyntaxErrorsAndScriptsThatAreNotRun() {
        Pack pack = ScriptedWorld.writePack(
                scratch,
                "demo",
                "docs/sample.lua",
                "x = 1 // 2",
                "layouts/chest.xml.lua",
                "",
                "modules/good.lua",
                "goto done ::done::",
                "scripts/bad.lua",
                "x = 1\n\nif x then",
                "scripts/hud.lua",
                "");

        assertThat(ScriptCheck.problems(pack))
                .extracting(
                        problem -> problem.describe().replaceFirst("(Lua syntax|It is not run|Its handlers).*", "$1"))
                .containsExactly(
                        "demo/docs/sample.lua:1: warning: Lua syntax",
                        "demo/layouts/chest.xml.lua: warning: Its handlers",
                        "demo/scripts/bad.lua:3: error: Lua syntax",
                        "demo/scripts/hud.lua: warning: It is not run");
    }

    @Test
    void onlyAScriptThatCompiledBeforeIsARegression() {
        Pack old = ScriptedWorld.writePack(scratch, "demo", "modules/was_good.lua", "", "modules/was_bad.lua", "=");
        Pack next = ScriptedWorld.writePack(scratch, "demo", "modules/was_good.lua", "=", "modules/new.lua", "=");

        assertThat(ScriptCheck.regressions(LoadedContent.load(List.of(old)), LoadedContent.load(List.of(next))))
                .extracting(Problem::file)
                .containsExactly("modules/was_good.lua");
    }
}
