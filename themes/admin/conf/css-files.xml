<?xml version="1.0" encoding="UTF-8"?>
<css-files>
    <default>
        <css-file>base.css</css-file>
        <css-file>frame.css</css-file>
        <css-file>kit.css</css-file>
        <css-file>forms.css</css-file>
        <css-file>centre.css</css-file>
        <css-file>editor.css</css-file>
        <css-file>rich-text.css</css-file>
    </default>
</css-files>
