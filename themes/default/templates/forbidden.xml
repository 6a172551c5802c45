<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="page.xml">
    <block name="main">
        <div class="wrap error">
            <p class="status"><error-page><error-status/></error-page></p>
            <if-error-status is="401">
                <h1><show-text>restricted/title</show-text></h1>
                <p class="lead"><show-text>restricted/text</show-text></p>
            </if-error-status>
            <if-error-status is="403">
                <h1><show-text>forbidden/title</show-text></h1>
                <p class="lead"><show-text>forbidden/text</show-text></p>
            </if-error-status>
            <site-home-link>
                <p><a class="button"><show-text>error/home</show-text></a></p>
            </site-home-link>
        </div>
    </block>
</page-layout>
