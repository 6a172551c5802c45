<?xml version="1.0" encoding="UTF-8"?>
<!-- The top of a category or folder: its index item, or else its own title. -->
<fragment-layout>
    <if-content-item><content-item/></if-content-item>
    <if-no-content-item>
        <header class="page-header">
            <h1><show-document-title/></h1>
            <if-application name="navigation">
                <pIfNotEmpty class="lead"><category-description/></pIfNotEmpty>
            </if-application>
        </header>
    </if-no-content-item>
</fragment-layout>
