package dev.voxelyard.content.text;

import java.util.List;
import java.util.Map;

/**
 * An element as {@link LenientXml} reads it.
 *
 * @param text its first run of text, trimmed; empty if it has none
 * @param line where its tag opens, from 1
 */
public record XmlElement(String tag, Map<String, String> attributes, List<XmlElement> children, String text, int line) {
    public String attribute(String name, String fallback) {
        return attributes.getOrDefault(name, fallback);
    }
}
