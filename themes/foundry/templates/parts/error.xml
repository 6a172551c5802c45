<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <error-page>
        <if-error-status is="404 410">
            <p><show-text module="foundry">error/not-found</show-text></p>
        </if-error-status>
        <if-error-status is="401 403">
            <p><show-text module="foundry">error/forbidden</show-text></p>
        </if-error-status>
        <if-error-status is="500 502 503 504">
            <p><show-text module="foundry">error/failure</show-text></p>
            <p>
                <show-text module="foundry">error/reference</show-text>
                <space/>
                <code><error-request-id/></code>
            </p>
        </if-error-status>
        <p>
            <site-home-link>
                <a><show-text module="foundry">error/home</show-text></a>
            </site-home-link>
        </p>
    </error-page>
</fragment-layout>
