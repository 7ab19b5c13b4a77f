package dev.voxelyard.service.api;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.module.SimpleModule;

/** Positions and boxes in JSON. */
final class SpaceConventions {
    private SpaceConventions() {}

    static JacksonModule module() {
        return new SimpleModule("space")
                .addSerializer(Pos.class, new PosWriter())
                .addDeserializer(Pos.class, new PosReader())
                .addSerializer(CellBox.class, new BoxWriter())
                .addDeserializer(CellBox.class, new BoxReader());
    }

    record Corners(Pos from, Pos to) {}

    private static final class PosWriter extends ValueSerializer<Pos> {
        @Override
        public void serialize(Pos pos, JsonGenerator generator, SerializationContext context) {
            generator.writeArray(new int[] {pos.x(), pos.y(), pos.z()}, 0, 3);
        }
    }

    private static final class PosReader extends ValueDeserializer<Pos> {
        @Override
        public Pos deserialize(JsonParser parser, DeserializationContext context) {
            if (!parser.isExpectedStartArrayToken()) {
                throw NumberConventions.mismatch(parser, Pos.class);
            }
            Pos pos = new Pos(coordinate(parser), coordinate(parser), coordinate(parser));
            if (parser.nextToken() != JsonToken.END_ARRAY) {
                throw wrongLength(parser);
            }
            return pos;
        }

        private static MismatchedInputException wrongLength(JsonParser parser) {
            while (!parser.hasToken(JsonToken.END_ARRAY)) {
                parser.skipChildren().nextToken();
            }
            return NumberConventions.mismatch(parser, Pos.class);
        }

        private static int coordinate(JsonParser parser) {
            if (parser.nextToken() == JsonToken.END_ARRAY) {
                throw wrongLength(parser);
            }
            try {
                return NumberConventions.readInt(parser);
            } catch (MismatchedInputException notWhole) {
                throw NumberConventions.mismatch(parser, Pos.class);
            }
        }
    }

    private static final class BoxWriter extends ValueSerializer<CellBox> {
        @Override
        public void serialize(CellBox box, JsonGenerator generator, SerializationContext context) {
            context.writeValue(generator, new Corners(box.min(), box.max()));
        }
    }

    private static final class BoxReader extends ValueDeserializer<CellBox> {
        @Override
        public CellBox deserialize(JsonParser parser, DeserializationContext context) {
            Corners corners = context.readValue(parser, Corners.class);
            return CellBox.of(corners.from(), corners.to());
        }
    }
}
