package dev.voxelyard.scripting.lua;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.scripting.lua.library.Sandbox;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LuaTableTest {
    @Test
    void behavesLikeAMapWhoseLengthIsABorder() {
        Random random = new Random(1);
        LuaState state = Sandbox.newState();
        for (int round = 0; round < 200; round++) {
            LuaTable table = state.newTable(random.nextInt(4), random.nextInt(4));
            Map<Object, Object> twin = new HashMap<>();
            int range = 2 + random.nextInt(300);
            int removals = random.nextInt(70);
            for (int step = 0; step < 1500; step++) {
                Object key = switch (random.nextInt(6)) {
                    case 0 -> LuaString.of("key" + random.nextInt(range));
                    case 1 -> random.nextInt(range) / 2.0 - 2;
                    case 2, 3 -> (double) random.nextInt(range);
                    default -> table.length() + (random.nextInt(5) == 0 ? 0.0 : 1.0);
                };
                Object value = random.nextInt(100) < removals
                        ? null
                        : random.nextBoolean() ? (Object) (double) step : LuaString.of("v" + step);
                assertThat(table.get(key)).isEqualTo(twin.get(key));
                table.set(key, value);
                twin.compute(key, (same, old) -> value);
                double length = table.length();
                assertThat((length == 0 || twin.containsKey(length)) && !twin.containsKey(length + 1))
                        .isTrue();
            }
            assertEmptiedByOneTraversal(table, twin);
        }
    }

    private static void assertEmptiedByOneTraversal(LuaTable table, Map<Object, Object> twin) {
        for (LuaTable.Entry entry = table.next(null); entry != null; entry = table.next(entry.key())) {
            assertThat(entry.value()).isEqualTo(twin.remove(entry.key()));
            table.set(entry.key(), null);
        }
        assertThat(twin).isEmpty();
        assertThat(table.isEmpty()).isTrue();
    }
}
