package dev.voxelyard.engine.item;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InventoryCodecTest {
    private final Random random = new Random(11);

    @Test
    void theStoredFormStaysAsReleased() {
        ItemData data =
                ItemData.of(Map.of("u", -2L, "a", Arrays.asList(null, true, 0.5, "é", new byte[] {9}, Map.of())));
        Inventory inventory = Inventory.empty(300, 3).with(2, new ItemStack("a:b", 64, data));

        assertThat(HexFormat.of().formatHex(InventoryCodec.encode(inventory)))
                .isEqualTo("01" + "ac02" + "03" + "01" + "02" + "03613a62" + "40" + "1d"
                        + "02" + "0161" + "0706" + "00" + "02" + "043fe0000000000000" + "0502c3a9" + "060109" + "0800"
                        + "0175" + "0303");
    }

    @Test
    void anyInventoryComesBackEqual() {
        for (int round = 0; round < 300; round++) {
            Inventory inventory = inventory();
            assertThat(InventoryCodec.decode(InventoryCodec.encode(inventory))).isEqualTo(inventory);
        }
    }

    @Test
    void dataGivesBackItsValues() {
        for (int round = 0; round < 300; round++) {
            Map<String, Object> values = map(3);
            assertThat(ItemData.of(values).toMap()).isEqualTo(values);
        }
    }

    @Test
    void spoiltBytesAreRefusedOrReadAndNeverCrashTheReader() {
        int refused = 0;
        for (int round = 0; round < 2000; round++) {
            byte[] bytes = InventoryCodec.encode(inventory());
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                InventoryCodec.decode(
                        random.nextBoolean() ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length)));
            } catch (InventoryException expected) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(1000);
    }

    @Test
    void equalValuesMakeEqualDataWhateverTheirOrderAndNumberType() {
        Map<String, Object> one = new LinkedHashMap<>();
        one.put("b", 2.0);
        one.put("a", 1);
        one.put("gone", null);

        assertThat(ItemData.of(one)).isEqualTo(ItemData.NONE.with("a", 1L).with("b", 2L));
        assertThat(ItemData.NONE.with("a", 1).with("a", null)).isEqualTo(ItemData.NONE);
    }

    @Test
    void dataIsBounded() {
        List<Object> loop = new ArrayList<>();
        loop.add(loop);

        assertThatThrownBy(() -> ItemData.NONE.with("a", loop)).hasMessageContaining("32 deep");
        assertThatThrownBy(() -> ItemData.NONE.with("a", "x".repeat(ItemData.MAX_BYTES)))
                .hasMessageContaining("32768 bytes");
    }

    private Inventory inventory() {
        Inventory inventory = Inventory.empty(random.nextLong() >>> random.nextInt(1, 64), random.nextInt(200));
        for (int stacks = Math.min(inventory.size(), random.nextInt(6)); stacks > 0; stacks--) {
            ItemStack stack = new ItemStack(text(), random.nextInt(Integer.MAX_VALUE), ItemData.of(map(2)));
            inventory = inventory.with(random.nextInt(inventory.size()), stack);
        }
        return inventory;
    }

    private Map<String, Object> map(int depth) {
        Map<String, Object> map = new HashMap<>();
        for (int entries = random.nextInt(4); entries > 0; entries--) {
            map.put(text(), value(depth));
        }
        return map;
    }

    private Object value(int depth) {
        return switch (random.nextInt(depth == 0 ? 5 : 7)) {
            case 0 -> random.nextBoolean();
            case 1 -> random.nextLong() >> random.nextInt(64);
            case 2 -> random.nextInt() + 0.25;
            case 3 -> List.of(Double.NaN, Double.NEGATIVE_INFINITY, 1e300).get(random.nextInt(3));
            case 4 -> text();
            case 5 -> map(depth - 1);
            default ->
                Stream.generate(() -> value(depth - 1)).limit(random.nextInt(4)).toList();
        };
    }

    private String text() {
        return List.of("", "a:b", "\0", "я😀").get(random.nextInt(4)) + random.nextInt(100);
    }
}
