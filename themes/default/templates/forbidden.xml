<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="page.xml">
    <block name="main">
        <div class="wrap error">
            <p class="status"><error-page><error-status/></error-page></p>
            <h1><show-text>forbidden/title</show-text></h1>
            <p class="lead"><show-text>forbidden/text</show-text></p>
            <site-home-link>
                <p><a class="button"><show-text>error/home</show-text></a></p>
            </site-home-link>
        </div>
    </block>
</page-layout>
