package dev.voxelyard.scripting.voxelcore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutScriptsTest {
    @TempDir
    Path scratch;

    @Test
    void aWorldScriptCanCallWhatALayoutsScriptDefinesAndAFailureThereIsOnlyAWarning() {
        ScriptedWorld world = ScriptedWorld.withPack(
                scratch,
                "modules/bar.lua",
                "return {}",
                "layouts/a.xml.lua",
                "local half = document.root.size[1] / 2",
                "layouts/bar.xml.lua",
                """
                require('bar').show = function(health) document.hearts.text = health return health end
                function on_open() print('opened') end
                events.on('demo:.worldopen', on_open)
                """,
                "scripts/world.lua",
                "function on_world_open() print(require('bar').show(7), on_open) end");

        assertThat(world.messages(LogLine.Level.WARNING)).anyMatch(line -> line.contains("demo:layouts/a.xml.lua:1"));
        assertThat(world.scripts().loadFailures()).isEmpty();
        assertThat(world.printed()).containsExactly("7\tnil");
    }
}
