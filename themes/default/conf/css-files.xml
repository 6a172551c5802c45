<?xml version="1.0" encoding="UTF-8"?>
<css-files>
    <default>
        <css-file>base.css</css-file>
        <css-file>frame.css</css-file>
        <css-file>lists.css</css-file>
        <css-file>pages.css</css-file>
        <css-file>items.css</css-file>
        <css-file>prose.css</css-file>
        <css-file>search.css</css-file>
        <css-file>overviews.css</css-file>
        <css-file>portal.css</css-file>
        <css-file>forms.css</css-file>
        <css-file>forum.css</css-file>
        <css-file media="print">styles/print.css</css-file>
    </default>
</css-files>
