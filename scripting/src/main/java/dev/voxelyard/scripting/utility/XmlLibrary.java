package dev.voxelyard.scripting.utility;

import dev.voxelyard.content.text.SyntaxException;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import java.io.StringReader;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** {@code xml}. An element is a table: its tag under "#", its attributes by name, and its children in order. */
final class XmlLibrary {
    static final LuaString TAG = LuaString.of("#");

    private static final int FUEL_PER_BYTE = 30;

    /** Making a reader takes as long as reading this many bytes. */
    private static final int SETUP_BYTES = 500;

    private static final Pattern NAME = Pattern.compile("[A-Za-z_:\\x80-\\xFF][A-Za-z0-9_:.\\x80-\\xFF-]*");

    private final LuaState state;
    private final TextOutput output;
    private final boolean indented;

    private XmlLibrary(LuaCall call) {
        state = call.state();
        output = new TextOutput(call);
        indented = !Boolean.FALSE.equals(call.value(2));
    }

    static void install(LuaState state) {
        state.library("xml")
                .define("parse", call -> {
                    state.spend(SETUP_BYTES * FUEL_PER_BYTE);
                    LuaTable root = Parsing.parse(call, "XML", "<", FUEL_PER_BYTE, text -> parse(state, text));
                    call.push(root);
                })
                .define("parse_vcd", VcdReader::parse)
                .define("tostring", call -> {
                    XmlLibrary writer = new XmlLibrary(call);
                    writer.write(call.table(1), 0);
                    call.push(writer.output.finish());
                });
    }

    private static LuaTable parse(LuaState state, String text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
            while (reader.next() != XMLStreamConstants.START_ELEMENT) {
                if (reader.getEventType() == XMLStreamConstants.DTD) {
                    throw new SyntaxException(reader.getLocation().getLineNumber(), "A DTD is not supported");
                }
            }
            return element(state, reader, 0);
        } catch (XMLStreamException e) {
            throw new SyntaxException(
                    e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
                    String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", ""));
        }
    }

    private static LuaTable element(LuaState state, XMLStreamReader reader, int depth) throws XMLStreamException {
        Values.checkDepth(depth);
        LuaTable element = state.newTable().set(TAG, reader.getLocalName());
        for (int index = 0; index < reader.getAttributeCount(); index++) {
            String prefix = reader.getAttributePrefix(index);
            String name =
                    (prefix == null || prefix.isEmpty() ? "" : prefix + ":") + reader.getAttributeLocalName(index);
            element.set(name, reader.getAttributeValue(index));
        }
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                element.add(element(state, reader, depth + 1));
            } else if (reader.isCharacters() && !reader.isWhiteSpace()) {
                element.add(reader.getText().stripLeading());
            }
        }
        return element;
    }

    private void write(@Nullable Object node, int depth) {
        if (!(node instanceof LuaTable element)) {
            output.xmlEscaped(text(node), false);
            return;
        }
        Values.checkDepth(depth);
        String tag = name(element.get(TAG));
        output.append("<").append(tag);
        attributes(element)
                .forEach((name, value) -> output.append(" " + name + "=\"")
                        .xmlEscaped(value, true)
                        .append("\""));
        if (element.length() == 0) {
            output.append("/>");
            return;
        }
        output.append(">");
        boolean onOwnLines = indented && (element.length() > 1 || element.get(1) instanceof LuaTable);
        for (int index = 1; index <= element.length(); index++) {
            if (onOwnLines) {
                output.newLine(depth + 1);
            }
            write(element.get(index), depth + 1);
        }
        if (onOwnLines) {
            output.newLine(depth);
        }
        output.append("</").append(tag).append(">");
    }

    private Map<String, String> attributes(LuaTable element) {
        Map<String, String> attributes = new TreeMap<>();
        for (LuaTable.Entry entry = element.next(null); entry != null; entry = element.next(entry.key())) {
            if (entry.key() instanceof LuaString key && !key.equals(TAG)) {
                attributes.put(name(key), text(entry.value()));
            }
        }
        return attributes;
    }

    private String name(@Nullable Object value) {
        String name = value instanceof LuaString string ? Values.raw(state, string) : "";
        output.inspect(name);
        if (!NAME.matcher(name).matches()) {
            throw new LuaError("an element needs a tag under \"#\", and tags and attributes need valid XML names");
        }
        return name;
    }

    private String text(@Nullable Object value) {
        if (!(value instanceof LuaString || value instanceof Double || value instanceof Boolean)) {
            throw new LuaError("XML cannot hold a " + LuaType.of(value) + " as text");
        }
        return Values.raw(state, state.toLuaString(value));
    }
}
