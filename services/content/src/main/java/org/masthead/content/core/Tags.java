package org.masthead.content.core;

import org.masthead.platform.identity.Tokens;
import org.masthead.platform.ids.ObjectId;

/** The cache tags that pages carry and changes name. An object's own tag is its id. */
public final class Tags {
    /** Any section or type. */
    public static final String CATALOGUE = "content.catalogue";

    private Tags() {}

    public static String item(long id) {
        return Ids.ITEM.id(id).toString();
    }

    public static String folder(long id) {
        return Ids.FOLDER.id(id).toString();
    }

    public static String category(long id) {
        return Ids.CATEGORY.id(id).toString();
    }

    public static String asset(long id) {
        return Ids.ASSET.id(id).toString();
    }

    /** The addresses of all categories in a tree. */
    public static String tree(String key) {
        return Ids.TREE.id(key).toString();
    }

    /** Which subcategories a category has, with their titles and order. */
    public static String subcategories(long category) {
        return "content.subcategories:" + category;
    }

    /** Which items a category lists, and in what order. */
    public static String categoryList(long category) {
        return "content.list:category:" + category;
    }

    /** What a folder lists, and in what order. */
    public static String folderList(long section, String path) {
        return "content.list:folder:" + section + ":" + shorten(path);
    }

    /** A section's latest news. */
    public static String latestList(long section) {
        return "content.list:latest:" + section;
    }

    /** Any event of a section. */
    public static String events(long section) {
        return "content.list:events:" + section;
    }

    /** Any item of a section, for the few pages that may name them all. */
    public static String everything(long section) {
        return "content.everything:" + section;
    }

    /** What, if anything, answers at a path of a section or a category tree. */
    public static String address(ObjectId scope, String path) {
        return "content.address:" + shorten(scope + "/" + path);
    }

    private static String shorten(String text) {
        return Tokens.digest(text).substring(0, 16);
    }
}
