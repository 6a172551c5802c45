<?php
// Sets WordPress up, publishes article.html, and prints its id. Its argument is the site's address.
define('WP_INSTALLING', true);
define('WP_SITEURL', $argv[1]);
function wp_new_blog_notification() {}
mysqli_connect('localhost', 'root', '', '', 0, __DIR__ . '/mariadb.sock')->query('create database wordpress');
require __DIR__ . '/wordpress/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';
add_filter('pre_http_request', fn() => new WP_Error('offline'));
wp_install('Borough', 'admin', 'admin@borough.example', true);
update_option('permalink_structure', '');
echo wp_insert_post([
    'post_title' => 'The long article',
    'post_content' => file_get_contents(__DIR__ . '/article.html'),
    'post_status' => 'publish',
    'comment_status' => 'closed',
]);
